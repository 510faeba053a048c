import { describeValue, isPlainObject } from '../data/json.ts';
import { uniqueIDSchema } from '../data/schemas.ts';
import { checkArgument } from '../data/validation.ts';
import { requireSynchronous } from '../plugins/sync-only.ts';
import type { Catalogue } from './catalogue.ts';
import { type ItemDefinition, itemFieldsSchema } from './definition.ts';

/** A copy of the definition without its undefined fields, or a throw that names the fault. */
export function validateDefinition(catalogue: Catalogue, uniqueID: string, definition: ItemDefinition): ItemDefinition {
  checkArgument(uniqueIDSchema, uniqueID, "An item's uniqueID");
  if (!isPlainObject(definition)) {
    throw new TypeError(`Item "${uniqueID}" needs a definition object, not ${describeValue(definition)}`);
  }
  checkArgument(itemFieldsSchema, definition, `Item "${uniqueID}"`);
  if ('w' in definition && !('width' in definition))
    throw new TypeError(`Item "${uniqueID}" has a w. An item's size is width and height`);
  const { baseNames } = catalogue;
  if (definition.base !== undefined && !baseNames.includes(definition.base)) {
    throw new TypeError(
      `Item "${uniqueID}" has the unknown base "${definition.base}". The bases are ${baseNames.join(', ')}`,
    );
  }
  for (const [key, itemFunction] of Object.entries(definition.functions ?? {})) {
    if (typeof itemFunction?.onRun !== 'function')
      throw new TypeError(`Function "${key}" of item "${uniqueID}" needs an onRun`);
  }
  const { onCombine, onCombineTo, onCanBeTransfered, hooks, functions = {} } = definition;
  const callbacks = [{ onCombine, onCombineTo, onCanBeTransfered }, hooks ?? {}, ...Object.values(functions)];
  for (const [name, callback] of callbacks.flatMap(Object.entries))
    requireSynchronous(callback, `${name} of item "${uniqueID}"`);
  return Object.fromEntries(Object.entries(definition).filter(([, value]) => value !== undefined));
}
