import { MappingTable } from './table.ts';

/** The fields of a character variable that the frameworks name or read differently. */
export const VARIABLE_FIELDS = new MappingTable(`
OnGet | onGet | =
OnSet | onSet | =
bNoNetworking | noNetworking | =
bNotModifiable | isNotModifiable | =
bNoDisplay | noDisplay | =
OnValidate | - | - # Write onValidate(value, data, client), which returns false and a reason to refuse.
- | onValidate | = # Write OnValidate(self, value, payload, client), which returns the value, or false and a reason.
OnAdjust | - | - # Write onAdjust(client, data, value, newData).
- | onAdjust | = # Write OnAdjust(self, client, data, value, newData).
OnDisplay | - | - # The creation screens differ. Add a step to the target's.
- | onDisplay | = # The creation screens differ. Add a step to the target's.
OnPostSetup | - | - # The creation screens differ. Add a step to the target's.
- | onPostSetup | = # The creation screens differ. Add a step to the target's.
ShouldDisplay | - | - # The creation screens differ. Add a step to the target's.
- | shouldDisplay | = # The creation screens differ. Add a step to the target's.
`);

/** As Helix and Lilia write them. Helix's numbers are whole in the database. */
export const COLUMN_TYPES: [helix: string, lilia: string][] = [
  ['ix.type.string', 'string'],
  ['ix.type.text', 'text'],
  ['ix.type.number', 'integer'],
  ['ix.type.bool', 'boolean'],
  ['ix.type.steamid', 'string'],
];
