import type { ReactNode } from 'react';
import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { GameContext, useGame, useInventory } from '../../../client/context.ts';
import { useIdentity } from '../../../client/identity.ts';
import { LOST_AND_FOUND } from '../../../core/inventory/reflow.ts';
import { MAX_QUANTITY } from '../../../core/items/definition.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { Loading, Placeholder } from '../../../ui/Placeholder.tsx';
import { parseAmount } from '../../inventory/AmountField.tsx';
import { CursorContext } from '../../inventory/cursor.ts';
import { DragProvider } from '../../inventory/drag/DragProvider.tsx';
import { itemIDAt } from '../../inventory/drag/drop-surface.ts';
import { HighlightsContext } from '../../inventory/highlights.ts';
import { InventoryPanel } from '../../inventory/InventoryPanel.tsx';
import { InventorySurface } from '../../inventory/InventorySurface.tsx';
import { listOf, usePages } from '../data.ts';
import { Note } from '../form/FieldFrame.tsx';
import { PickerButton } from '../lists/Picker.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import { Callout, PaneBody } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { HolderFacts } from './HolderFacts.tsx';
import { ItemBar } from './ItemBar.tsx';
import { CATALOGUE, Inspection } from './inspection.ts';
import { pressKey } from './keys.ts';

const MOST_CATALOGUE_ITEMS = 30;

/** An inventory with all that is in it, to give to, rearrange and confiscate from. */
export function Inspector({ id }: { id: string }) {
  const playerID = useIdentity((state) => state.me?.player.id ?? 0);
  const [inspection] = useState(() => new Inspection(playerID));
  const { beside, item } = useUrlParams().params;
  const [q, setQ] = useState('');
  const [amount, setAmount] = useState('1');
  const { rows } = usePages<Row>({ ...listOf('items'), params: { q } });

  useEffect(() => {
    const types = rows?.slice(0, MOST_CATALOGUE_ITEMS).map((row) => row.id) ?? [];
    inspection.show({
      inventories: beside ? [id, beside] : [id],
      types,
      amount: parseAmount(amount, MAX_QUANTITY) ?? 1,
    });
  }, [inspection, id, beside, rows, amount]);

  useEffect(() => {
    const listening = new AbortController();
    inspection.navigator.followFocus(listening.signal);
    inspection.client.connect();
    return () => {
      listening.abort();
      inspection.client.disconnect();
    };
  }, [inspection]);

  useEffect(() => inspection.screen.setState({ inspectedID: item ? Number(item) : undefined }), [inspection, item]);

  const catalogue = (
    <section aria-label="Catalogue" className="card grid grid-cols-1 gap-2 p-2.5">
      <h3 className="font-semibold">Give from the catalogue</h3>
      <div className="flex gap-1.5">
        <SearchInput label="Search the catalogue" placeholder="Search" value={q} onChange={setQ} />
        <input
          aria-label="How many"
          title="How many, up to a full stack"
          inputMode="numeric"
          aria-invalid={!parseAmount(amount, MAX_QUANTITY)}
          value={amount}
          onChange={({ target }) => setAmount(target.value)}
          className="field w-16 text-center"
        />
      </div>
      {parseAmount(amount, MAX_QUANTITY) ? (
        <CatalogueItems isEmpty={rows?.length === 0} />
      ) : (
        <Note fault="Enter how many to give, as a whole number." />
      )}
    </section>
  );

  return (
    <GameContext value={inspection.client}>
      <CursorContext value={inspection.cursor}>
        <Workspace inspection={inspection} id={id} catalogue={catalogue} />
      </CursorContext>
    </GameContext>
  );
}

function CatalogueItems({ isEmpty }: { isEmpty: boolean }) {
  const view = useInventory(CATALOGUE);
  if (isEmpty) return <Placeholder>Nothing matches.</Placeholder>;
  return <div className="[&_[data-surface]]:max-h-[min(15rem,26dvh)]">{view && <InventorySurface view={view} />}</div>;
}

function Workspace({ inspection, id, catalogue }: { inspection: Inspection; id: string; catalogue: ReactNode }) {
  const { params, adjust } = useUrlParams();
  const status = useGame((state) => state.status);
  const panels = useGame((state) => state.panels);
  const { inspectedID, announcement } = useStore(inspection.screen);
  const highlights = useMemo(
    () => ({ selected: new Set(inspectedID === undefined ? [] : [inspectedID]) }),
    [inspectedID],
  );
  const isLostAndFound = id === LOST_AND_FOUND;
  const held = panels.filter(({ invID }) => isLostAndFound || invID !== LOST_AND_FOUND);

  if (status === 'signedOut') return <Placeholder className="flex-1">You may not look into inventories.</Placeholder>;
  if (panels.length === 0)
    return (
      <Loading
        className="flex-1"
        text={status === 'reconnecting' ? 'The server is not answering. Still trying…' : 'Loading…'}
      />
    );

  const inspectAt = ({ target }: React.MouseEvent) => {
    const itemID = itemIDAt(target);
    if (itemID !== undefined) inspection.inspect(inspection.client.item(itemID));
  };
  const aside = (
    <>
      {catalogue}
      {!isLostAndFound && <InventoryPanel invID={LOST_AND_FOUND} className="[&_[data-surface]]:max-h-[24dvh]" />}
      <HolderFacts id={id} />
    </>
  );

  return (
    <DragProvider drag={inspection.drag}>
      <HighlightsContext value={highlights}>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: it handles the events of the panels inside it */}
        <div
          onClick={inspectAt}
          onKeyDown={(event) => pressKey(inspection, event.nativeEvent) && event.preventDefault()}
          className="flex min-h-0 flex-1 flex-col"
        >
          <PaneBody aside={aside} besideFrom="narrow">
            {status === 'reconnecting' && (
              <Callout>The server is not answering. Moves are sent once it is back.</Callout>
            )}
            <div className="flex flex-wrap items-center gap-2">
              <p className="min-w-48 flex-1 text-xs text-muted">
                Drag to give or move, and to the lost and found to confiscate. No access rule stops you.
              </p>
              {params.beside ? (
                <Button onClick={() => adjust({ beside: undefined })}>Close the other</Button>
              ) : (
                <PickerButton
                  title="Open another inventory"
                  source={listOf('rules')}
                  onPick={(row) => adjust({ beside: row.id })}
                >
                  Open another
                </PickerButton>
              )}
            </div>
            <div className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,22rem),1fr))] items-start gap-3">
              {held.map(({ invID }) => (
                <InventoryPanel key={invID} invID={invID} />
              ))}
            </div>
          </PaneBody>
          <ItemBar inspection={inspection} home={held[0]?.invID} />
        </div>
      </HighlightsContext>
      <p aria-live="assertive" aria-atomic className="sr-only">
        {announcement}
      </p>
    </DragProvider>
  );
}
