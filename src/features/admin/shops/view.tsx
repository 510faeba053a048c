import { useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { CheckField, PercentField, TextField } from '../form/fields.tsx';
import { IconField } from '../form/IconField.tsx';
import { ClassesField, FactionsField } from '../form/list-fields.tsx';
import { Section } from '../parts/layout.tsx';
import { PlaceField } from '../world/containers.tsx';
import { Bids, Recipes, Wares } from './lists.tsx';

function ShopForm() {
  return (
    <>
      <Section title="Shop" lead="A shop with recipes is a workbench. One can sell, buy and craft at once.">
        <TextField at="name" label="Name" />
        <PlaceField />
        <IconField at="icon" label="Icon" />
        <TextField
          at="log"
          label="Trade log"
          suggestions={useOptions().logs}
          hint="A name to find its trades by in the ledger."
        />
        <TextField at="desc" label="Description" wide />
        <PercentField at="buyBack" label="Buys its wares back at" max={100} placeholder="It does not" />
        <CheckField at="tax" label="Adds tax to its prices" wide />
        <FactionsField at="factions" label="Open only to" hint="With none, it is open to all." />
        <ClassesField at="classes" label="And only to these classes" hint="With none, any class will do." />
        <CheckField at="closed" label="Closed to everyone" wide />
      </Section>
      <Wares />
      <Bids />
      <Recipes />
    </>
  );
}

export const SHOPS: KindView = {
  kind: 'shops',
  page: 'shops',
  title: 'Shops and recipes',
  noun: 'shop',
  blank: ({ places }) => ({ placeID: places[0]?.id ?? '' }),
  useInheritance: () => ({ defaults: { icon: 'shop' } }),
  Form: ShopForm,
  history: (id) => ({ record: `shop:${id}` }),
};
