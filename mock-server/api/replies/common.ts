import * as z from 'zod/mini';
import type { Says } from '../../../src/core/messages/says.ts';
import { ROLES } from '../../../src/core/people/privileges.ts';

// The schemas in this folder go into the OpenAPI document and type the handlers. No reply is parsed by one.

/** Apart from zod's global registry, so that naming a validator here leaves the requests' schemas as they are. */
export const replyMetadata = z.registry<{ id?: string; description?: string }>();

/** Makes a shape one of the document's components. A generated client has a type of this name. */
export function named<Schema extends z.ZodMiniType>(id: string, schema: Schema, description?: string): Schema {
  replyMetadata.add(schema, { id, description });
  return schema;
}

/** Explains a field whose name does not. */
export function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  const copy = z.clone(schema);
  replyMetadata.add(copy, { description });
  return copy;
}

export const done = named('Done', z.object({ ok: z.literal(true) }));
export const time = named('Time', z.number(), 'Milliseconds since 1970.');
export const role = named('Role', z.literal(ROLES));
export const inventoryID = named('InventoryID', z.union([z.int(), z.string()]), 'Pass it back as it came.');
export const ownData = named('OwnData', z.record(z.string(), z.unknown()), 'Whatever a script or a plugin has set.');

export const says = z.optional(
  named(
    'Says',
    z.record(z.string(), z.unknown()) as z.ZodMiniType<Says>,
    'Under the name of each field beside it that the server has worded, its message: `{"code", "params"?}`, or a list. A parameter may be a message too.',
  ),
);
export const strings = z.array(z.string());
