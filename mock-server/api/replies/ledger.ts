import * as z from 'zod/mini';
import { described, named, says, time } from './common.ts';
import { RECORDS } from './records.ts';
import { currency } from './shops.ts';

type Records = { [Entity in keyof typeof RECORDS]: z.output<(typeof RECORDS)[Entity]> };

type Change = {
  [E in keyof Records]: { entity: E; id: Records[E]['id']; before: Records[E] | null; after: Records[E] | null };
}[keyof Records];

const changeOfEachEntity = Object.entries(RECORDS).map(([entity, fields]) => {
  const record = z.nullable(named(`${entity.charAt(0).toUpperCase()}${entity.slice(1)}Record`, fields));
  return z.object({ entity: z.literal(entity), id: fields.shape.id, before: record, after: record });
});

const change = named(
  'Change',
  // `Object.entries` forgets which record goes with which entity.
  z.union(changeOfEachEntity) as z.ZodMiniType<Change>,
  '`before` is null for a record that was made, and `after` for one that was deleted.',
);

const trade = z.object({
  kind: z.literal(['buy', 'sell', 'craft']),
  shop: described(z.string(), 'Its name.'),
  uniqueID: z.string(),
  quantity: z.int(),
  total: described(z.int(), 'What was paid, with the tax.'),
  currency,
});

const use = z.object({
  uniqueID: z.string(),
  name: described(z.string(), 'The item’s name at the time.'),
  action: described(z.string(), 'The key of the action or function.'),
  label: described(z.string(), 'What the menu called it.'),
});

const entry = named(
  'LedgerEntry',
  z.object({
    seq: described(z.int(), 'Counts from 1, with no gaps.'),
    at: time,
    playerID: described(z.nullable(z.int()), 'Null when the server or a plugin acted.'),
    actionID: z.nullable(z.string()),
    type: z.string(),
    changes: z.array(change),
    note: z.optional(
      described(
        z.string(),
        'For a command or an event, what was run, and for a transaction its reason. Any other is in English.',
      ),
    ),
    says,
    trade: z.optional(trade),
    use: z.optional(use),
    log: z.optional(described(z.string(), 'The trade log that it belongs to.')),
    reverts: z.optional(described(z.int(), 'The `seq` of the entry that it reverts.')),
    token: z.optional(
      described(
        z.object({ id: z.nullable(z.int()), name: z.string() }),
        'The token behind it. The environment’s has no id.',
      ),
    ),
    carriers: z.optional(described(z.array(z.int()), 'The characters whose bags’ contents it changed.')),
  }),
);

export const ledgerPage = z.object({ entries: z.array(entry), next: z.int(), hasMore: z.boolean() });
