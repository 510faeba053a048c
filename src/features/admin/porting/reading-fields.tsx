import { capitalised } from '../../../core/text/formats.ts';
import { DEFAULT_LANGUAGE } from '../../../porting/frameworks/languages.ts';
import { SelectField } from '../../../ui/Form.tsx';
import { Options } from '../form/fields.tsx';

const CODE_PAGES = ['windows-1252', 'windows-1251', 'windows-1250', 'windows-1254', 'euc-kr', 'gbk', 'shift_jis'];

interface ReadingFieldProps {
  value: string | undefined;
  onChange(value: string | undefined): void;
}

/** Only where the files have more than the usual one. */
export function LanguageField({ languages, value, onChange }: ReadingFieldProps & { languages: string[] }) {
  const others = languages.filter((language) => language !== DEFAULT_LANGUAGE);
  if (others.length === 0) return null;
  return (
    <SelectField
      label="Language of texts"
      value={value ?? DEFAULT_LANGUAGE}
      onChange={({ target }) => onChange(target.value)}
    >
      <Options choices={[DEFAULT_LANGUAGE, ...others].map((name) => [name, capitalised(name)])} />
    </SelectField>
  );
}

export function EncodingField({ value, onChange }: ReadingFieldProps) {
  return (
    <SelectField
      label="Older encoding"
      value={value ?? ''}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      <Options choices={[['', 'By the letters'], ...CODE_PAGES.map((name): [string, string] => [name, name])]} />
    </SelectField>
  );
}
