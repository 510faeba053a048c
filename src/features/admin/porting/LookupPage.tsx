import { lookUp } from '../../../porting/mapping/lookup.ts';
import type { GamemodeFramework } from '../../../porting/schema.ts';
import { FRAMEWORK_TITLES } from '../../../porting/schema.ts';
import { SelectField } from '../../../ui/Form.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { Options } from '../form/fields.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import { DetailHeader, PaneBody } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { TextTable } from './TextTable.tsx';
import { TARGET_CHOICES, targetNamed } from './world.ts';

const SOURCES: GamemodeFramework[] = ['helix', 'nutscript', 'lilia', 'parallax', 'clockwork'];

/** The namespace and hook map that the export goes by. */
export function LookupPage() {
  const { params, adjust } = useUrlParams();
  const { q = '' } = params;
  const from = SOURCES.find((source) => source === params.from) ?? 'helix';
  const to = targetNamed(params.to);
  const rows = lookUp(q).flatMap(({ kind, names, advice = 'It has none.' }) => {
    const [given, wanted] = [names[from], names[to]];
    return given ? [[given, wanted ?? advice, kind]] : [];
  });

  return (
    <>
      <DetailHeader title="Lookup" note="What a function, a method or a hook is called in another framework." />
      <div className="grid shrink-0 grid-cols-2 items-end gap-2 px-3 sm:grid-cols-[minmax(0,1fr)_11rem_11rem]">
        <div className="flex max-sm:col-span-full">
          <SearchInput data-search label="Search" value={q} onChange={(text) => adjust({ q: text || undefined })} />
        </div>
        <SelectField label="From" value={from} onChange={({ target }) => adjust({ from: target.value })}>
          <Options choices={SOURCES.map((source) => [source, FRAMEWORK_TITLES[source]])} />
        </SelectField>
        <SelectField label="To" value={to} onChange={({ target }) => adjust({ to: target.value })}>
          <Options choices={TARGET_CHOICES} />
        </SelectField>
      </div>
      <PaneBody>
        {rows.length > 0 ? (
          <TextTable
            label="Names"
            className="max-sm:[&_tr>:last-child]:hidden"
            headings={[`From ${FRAMEWORK_TITLES[from]}`, `To ${FRAMEWORK_TITLES[to]}`, 'Kind']}
            rows={rows}
          />
        ) : (
          <Placeholder>Nothing of {FRAMEWORK_TITLES[from]}’s matches.</Placeholder>
        )}
      </PaneBody>
    </>
  );
}
