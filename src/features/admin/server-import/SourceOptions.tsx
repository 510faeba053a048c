import type { PickedServer } from '../../../porting/servers/picked-server.ts';
import { isWantedInServer } from '../../../porting/servers/wanted-files.ts';
import { FileButton } from '../../../ui/FileButton.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { Options } from '../form/fields.tsx';
import { chosenFiles } from '../porting/FileDrop.tsx';
import { EncodingField, LanguageField } from '../porting/reading-fields.tsx';
import { DATABASE_TYPES } from './drops.tsx';
import type { UploadedServer } from './requests.ts';

interface SourceOptionsProps {
  picked: PickedServer;
  /** Undefined if it could not be read. */
  server?: UploadedServer;
  onChange(picked: PickedServer): void;
}

/** Other ways to read the same server. Each reads it again. */
export function SourceOptions({ picked, server, onChange }: SourceOptionsProps) {
  const { options } = picked;
  const choose = (changes: PickedServer['options']) => onChange({ ...picked, options: { ...options, ...changes } });
  const { schemas = [], languages = [] } = server?.choices ?? {};
  const isSnapshot = server !== undefined && server.database === undefined;
  const aloneDatabase = picked.files.length === 1 && picked.files.find(({ path }) => path === server?.database);

  return (
    <>
      {schemas.length > 1 && (
        <div className="col-span-full">
          <SelectField
            label="Schema"
            value={schemas[0]?.id}
            onChange={({ target }) => choose({ schema: target.value })}
          >
            <Options choices={schemas.map(({ id, title }) => [id, title])} />
          </SelectField>
        </div>
      )}
      <LanguageField languages={languages} value={options.language} onChange={(language) => choose({ language })} />
      <EncodingField value={options.codePage} onChange={(codePage) => choose({ codePage })} />
      {aloneDatabase ? (
        <FileButton
          label="Add its folder…"
          isFolder
          onChoose={(files) =>
            onChange({ options, database: aloneDatabase, files: chosenFiles(files, isWantedInServer) })
          }
        />
      ) : (
        !isSnapshot && (
          <FileButton
            label="Another database…"
            accept={DATABASE_TYPES}
            onChoose={([file]) =>
              onChange({ ...picked, database: { path: file.name, file }, options: { ...options, schema: undefined } })
            }
          />
        )
      )}
    </>
  );
}
