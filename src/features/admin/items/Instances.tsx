import { Link } from 'wouter';
import type { FoundItem } from '../../../core/protocol/admin.ts';
import { DETACHED } from '../../../core/state/records.ts';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import type { Params } from '../data.ts';
import { listOf, usePages } from '../data.ts';
import { ItemName } from '../lists/ItemName.tsx';
import { LabelledPicker } from '../lists/Picker.tsx';
import { ROW_CLASSES, RowContent } from '../lists/RowContent.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import { LinkRow } from '../lists/SubList.tsx';
import { VirtualList } from '../lists/VirtualList.tsx';
import { DetailHeader, Labelled, LINK_CLASSES } from '../parts/layout.tsx';
import { adminHref, useUrlParams } from '../url-params.ts';

function Instances({ params, empty }: { params: Params; empty: string }) {
  const pages = usePages<FoundItem>({ topic: 'contents', path: '/admin/instances', params });
  return (
    <>
      {Boolean(pages.total) && (
        <p className="px-3.5 py-2 text-xs text-muted">
          {pages.total?.toLocaleString('en')} in all, with those of offline characters.
        </p>
      )}
      <VirtualList label="Stacks" pages={pages} empty={empty}>
        {(row) => (
          <div className="flex min-w-0 flex-1 items-stretch gap-2">
            {row.invID === DETACHED ? (
              <div className={ROW_CLASSES}>
                <RowContent row={row} />
              </div>
            ) : (
              <LinkRow row={row} href={adminHref('inventories', { id: row.invID, item: row.id })} />
            )}
            <Link
              href={adminHref('ledger', { item: row.id })}
              aria-label={`History of item ${row.id}`}
              className={`self-center px-2 py-1 ${LINK_CLASSES}`}
            >
              History
            </Link>
          </div>
        )}
      </VirtualList>
    </>
  );
}

export function InstancesOfType({ id }: { id: string }) {
  return (
    <Instances
      params={{ uniqueID: id }}
      empty="There are none anywhere. To give one out, open someone’s things under Inventories."
    />
  );
}

export function FindPage() {
  const { params, adjust } = useUrlParams();
  const { uniqueID, serial } = params;
  return (
    <div data-list className="flex min-h-0 flex-1 flex-col">
      <DetailHeader title="Find items" />
      <div className="grid grid-cols-2 gap-3 border-b border-line px-3 pb-3 sm:grid-cols-[18rem_18rem]">
        <LabelledPicker
          label="Of a type"
          title="Choose an item"
          source={listOf('items')}
          onPick={(row) => adjust({ uniqueID: row.id, serial: undefined })}
        >
          {uniqueID && <ItemName uniqueID={uniqueID} />}
        </LabelledPicker>
        <Labelled label="Or with a serial number">
          {(id) => (
            <SearchInput
              id={id}
              data-search
              label="Serial number"
              value={serial ?? ''}
              onChange={(text) => adjust({ serial: text || undefined, uniqueID: undefined })}
            />
          )}
        </Labelled>
      </div>
      {serial && <Instances params={{ serial: serial.trim() }} empty="No item has exactly that serial number." />}
      {uniqueID && !serial && <InstancesOfType id={uniqueID} />}
      {!serial && !uniqueID && (
        <Placeholder className="flex-1">This looks in every inventory, also those of offline characters.</Placeholder>
      )}
    </div>
  );
}
