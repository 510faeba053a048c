import { type FieldWording, ownerOf } from '../../../core/admin/field-wording.ts';
import type { Json } from '../../../core/data/json.ts';
import { say } from '../../../core/messages/message.ts';
import { capitalised } from '../../../core/text/formats.ts';
import type { Reviewed, Status } from '../../../porting/world/review.ts';
import { useFieldWording } from '../editing/use-field-wording.ts';
import { Callout, DetailHeader, PaneBody, Section } from '../parts/layout.tsx';
import { CodeView } from './CodeView.tsx';
import { TextTable } from './TextTable.tsx';

const KEPT_TITLES = { function: 'function', unknown: 'unknown value', field: 'field of its own' };
const LONGEST_SHOWN = 400;

const EXPLANATIONS: Partial<Record<Status, string>> = {
  changed: 'The source has changed since it was last imported, and nobody has edited it here.',
  conflict:
    'This world’s own was made or edited here, or came from another source. It stays, unless you tick the imported one.',
  same: 'This world has it just so already.',
};

/** Each field by its label, with its value or with both of the two that differ. */
function rowsOf(wording: FieldWording, { kind, fields, differences }: Reviewed): string[][] {
  function row(field: string, values: (Json | undefined)[]): string[] {
    const path = [{ key: ownerOf(kind) }, { key: field }];
    const texts = values.map((value) => say(wording.value(path, value)));
    return [capitalised(say(wording.label(path))), ...texts.map(cut)];
  }
  if (differences.length > 0) return differences.map(({ field, here, imported }) => row(field, [here, imported]));
  return Object.entries(fields).map(([field, value]) => row(field, [value]));
}

function cut(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

export function ReviewedDetail({ reviewed, backHref }: { reviewed: Reviewed; backHref: string }) {
  const { fields, definition, differences, notes, status, current } = reviewed;
  const explanation =
    current?.definedInCode && status !== 'same'
      ? 'It is built in, or a plugin defines it, so it cannot be replaced from here.'
      : EXPLANATIONS[status];
  const isCompared = differences.length > 0;
  const rows = useFieldWording((wording) => rowsOf(wording, reviewed));

  return (
    <>
      <DetailHeader
        title={String(fields.name)}
        note={`${definition.source?.file}:${definition.source?.line}`}
        backHref={backHref}
      />
      <PaneBody>
        {[explanation ?? [], notes].flat().map((text) => (
          <Callout key={text}>{text}</Callout>
        ))}
        <TextTable
          label="Fields"
          startsWithCode={false}
          headings={isCompared ? ['Field', 'Here', 'Imported'] : ['Field', 'Value']}
          rows={rows}
        />
        {definition.kept.length > 0 && (
          <Section
            title="Kept for the export"
            lead="Quartermaster runs no Lua. This code stays with the import, and is ported when you export."
          >
            {definition.kept.map(({ field, kind, line, code }) => (
              <details key={field} className="col-span-full">
                <summary className="cursor-pointer py-1 wrap-anywhere">
                  <code>{field}</code>{' '}
                  <span className="text-xs text-muted">
                    {KEPT_TITLES[kind]}, line {line}
                  </span>
                </summary>
                <CodeView label={field} text={code} firstLine={line} className="max-h-80" />
              </details>
            ))}
          </Section>
        )}
      </PaneBody>
    </>
  );
}
