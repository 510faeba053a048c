import { NumberField } from './fields.tsx';

/** For the settings, a faction and a class alike. */
export function PocketFields() {
  return (
    <>
      <NumberField at="pocketWidth" label="Pocket width" unit="cells" />
      <NumberField at="pocketHeight" label="Pocket height" unit="cells" />
      <NumberField
        at="pocketMaxWeight"
        label="Pocket weight cap"
        unit="kg"
        hint="With bags and what is worn. 0 is no limit."
      />
    </>
  );
}
