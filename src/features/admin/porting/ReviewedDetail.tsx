import type { Json } from '../../../core/data/json.ts';
import type { Reviewed, Status } from '../../../porting/world/review.ts';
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

function shown(value: Json | undefined): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'not set');
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

export function ReviewedDetail({ reviewed, backHref }: { reviewed: Reviewed; backHref: string }) {
  const { fields, definition, differences, notes, status, current } = reviewed;
  const explanation =
    current?.definedInCode && status !== 'same'
      ? 'It is built in, or a plugin defines it, so it cannot be replaced from here.'
      : EXPLANATIONS[status];
  const isCompared = differences.length > 0;
  const rows = isCompared
    ? differences.map(({ field, here, imported }) => [field, shown(here), shown(imported)])
    : Object.entries(fields).map(([field, value]) => [field, shown(value)]);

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
