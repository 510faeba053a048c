import { useQuery } from '@tanstack/react-query';
import { apiQuery, useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import { dataNamesIn } from '../../../core/trade/formula.ts';
import { lineID } from '../../../core/trade/lines.ts';
import { demandOf } from '../../../core/trade/terms-schema.ts';
import { Button } from '../../../ui/Button.tsx';
import { toast, toastError } from '../../../ui/Toasts.tsx';
import { FieldGroup } from '../form/FieldFrame.tsx';
import { CheckField, ItemField, NotationField, NumberField, TextField } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { AddItemButton, EntryRow } from '../form/list-fields.tsx';
import { scaled } from '../form/notations.ts';
import type { FieldPath } from '../form/paths.ts';
import { ItemName } from '../lists/ItemName.tsx';
import { ShopLines } from './ShopLines.tsx';

const SECONDS = scaled(1 / 1000);

const DISTINCT_WARES = {
  keyOf: lineID,
  fault: 'An earlier line sells the same. Edit this one’s data, change what it is paid in, or remove it.',
};
const DISTINCT_BIDS = { keyOf: demandOf, fault: 'An earlier line buys the same. Edit this one’s data, or remove it.' };

function SerialField({ at }: { at: (string | number)[] }) {
  return <CheckField at={[...at, 'weapon']} label="Each gets a serial number" wide />;
}

function PriceFields({ at }: { at: (string | number)[] }) {
  return (
    <div className="col-span-2 grid grid-cols-[minmax(0,1fr)_minmax(0,2fr)] items-start gap-2">
      <NumberField at={[...at, 'price']} label="Price" />
      <ItemField at={[...at, 'currency']} label="Paid in" placeholder="Money" />
    </div>
  );
}

export function Wares() {
  const { id } = useForm();
  const stock = apiQuery<Record<string, number>>('contents', `/admin/stock/${id}`);
  const { data: sold = {} } = useQuery({ ...stock, enabled: id !== undefined });
  const restocking = useWrite('stock', {
    mutationFn: () => write('DELETE', `/admin/stock/${id}`),
    onSuccess: () => toast('Restocked.'),
    onError: toastError,
  });
  const restock = <Button onClick={() => restocking.mutate()}>Restock</Button>;
  return (
    <ShopLines
      name="sells"
      title="Sells"
      lead="Prices are for one, before tax. An item can be on several lines, with other data or paid in something else."
      addLabel="Sell an item"
      distinct={DISTINCT_WARES}
      actions={Object.keys(sold).length > 0 && restock}
      blank={(type) => ({ price: Math.round(type?.price ?? 0) })}
      main={(at, line) => (
        <>
          <PriceFields at={at} />
          <NumberField at={[...at, 'quantity']} label="Lot size" placeholder="1" />
          <NumberField
            at={[...at, 'stock']}
            label="Stock"
            placeholder="Endless"
            hint={lineID(line) in sold && `${sold[lineID(line)]} sold since the last restock.`}
          />
        </>
      )}
      more={(at) => <SerialField at={at} />}
    />
  );
}

export function Bids() {
  return (
    <ShopLines
      name="buys"
      title="Buys"
      lead="Give a price for one, or a formula for the whole stack from quantity, price, weight, condition and the item’s data."
      addLabel="Buy an item"
      distinct={DISTINCT_BIDS}
      blank={(type) => ({ price: Math.round((type?.price ?? 0) / 2) })}
      main={(at) => (
        <>
          <PriceFields at={at} />
          <div className="col-span-2">
            <FormulaField at={[...at, 'priceMethod']} />
          </div>
        </>
      )}
      more={(at) => <TextField at={[...at, 'priceLabel']} label="Shown in place of a price" wide />}
    />
  );
}

/** A name that is none of the built-in ones is either the item's data or a typo, and only the admin knows which. */
function FormulaField({ at }: { at: FieldPath }) {
  const names = dataNamesIn(useField<string>(at).own ?? '');
  const hint =
    names.length > 0 && `Reads from the item’s own data: ${names.join(', ')}. An item that lacks it may be refused.`;
  return <TextField at={at} label="Or a formula" placeholder="rarity * 50 * quantity" hint={hint} />;
}

export function Recipes() {
  return (
    <ShopLines
      name="recipes"
      title="Recipes"
      lead="Ingredients are counted across a player’s bags."
      addLabel="Add a recipe"
      blank={() => ({ ingredients: [] })}
      main={(at) => (
        <>
          <NumberField at={[...at, 'quantity']} label="Makes" placeholder="1" />
          <NotationField
            at={[...at, 'duration']}
            label="Duration"
            unit="seconds"
            placeholder="0"
            notation={SECONDS}
            fault="Enter from 0 to 86,400 seconds"
          />
          <Ingredients at={[...at, 'ingredients']} />
        </>
      )}
      more={(at) => <SerialField at={at} />}
    />
  );
}

function Ingredients({ at }: { at: (string | number)[] }) {
  const { own: ingredients = [], set } = useField<{ uniqueID: string; quantity: number }[]>(at);
  const add = ({ id }: Row) =>
    !ingredients.some(({ uniqueID }) => uniqueID === id) && set([...ingredients, { uniqueID: id, quantity: 1 }]);
  return (
    <FieldGroup at={at} label="Ingredients">
      {ingredients.map(({ uniqueID }, index) => (
        <EntryRow key={uniqueID} name={uniqueID} onRemove={() => set(ingredients.toSpliced(index, 1))}>
          <span className="flex h-9 items-center gap-2">
            <ItemName uniqueID={uniqueID} />
          </span>
          <NumberField at={[...at, index, 'quantity']} label="How many" hideLabel unit="needed" />
          <CheckField at={[...at, index, 'isTool']} label="A tool, not used up" />
        </EntryRow>
      ))}
      <div>
        <AddItemButton label="Add an ingredient" onPick={add} />
      </div>
    </FieldGroup>
  );
}
