import { readKey } from '../data/json.ts';
import type { ItemDefinition } from '../items/definition.ts';
import type { HookName } from '../plugins/hooks.ts';
import type { Address } from '../plugins/origins.ts';
import { leaveToServer, type ServerSway } from '../plugins/server-code.ts';
import type { Model } from '../world/model.ts';
import type { Definitions, SharedItemType } from './definitions.ts';

/** How a browser goes on without a piece of the server's code: what that code could do, and the answer to assume. */
type Assumption = [ServerSway, answer?: boolean];

/** A yes, since the server's listener may give one, and a later listener's no would then count for nothing. */
const PERMITS: Assumption = ['mayRefuse', true];

const ASSUMPTIONS = {
  CanItemBeTransfered: PERMITS,
  StorageCanTransferItem: PERMITS,
  CanPlayerInteractItem: PERMITS,
  ItemCombine: ['mayAllow'],
  onCanBeTransfered: PERMITS,
  onCanRun: PERMITS,
  onCombine: ['mayAllow', true],
  onCombineTo: ['mayAllow', true],
} satisfies Record<string, Assumption>;

/** The hooks that a plan can meet in a browser. */
export const PLANNED_HOOKS = [
  'CanItemBeTransfered',
  'StorageCanTransferItem',
  'CanPlayerInteractItem',
  'ItemCombine',
] as const satisfies HookName[];

/** Each piece of a plugin's code gets a stand-in, which runs it if this browser has it, or else leaves it to the server. */
export function installDefinitions(
  model: Model,
  { itemTypes, serverHooks, groups, taxRate, equipmentSlots, gameDecidesAccess, removed }: Definitions,
): void {
  Object.assign(model.settings.coded, { taxRate, equipmentSlots, gameDecidesAccess });
  model.groups.faction.replaceAll(groups.faction);
  model.groups.class.replaceAll(groups.class);
  for (const name of PLANNED_HOOKS) {
    const assume = assuming(model, name);
    const listener = (...args: unknown[]) =>
      model.sharedCode ? model.sharedCode.decide(name, args, assume) : assume();
    if (serverHooks.includes(name)) model.hooks.add(name, 'server', listener);
    else model.hooks.remove(name, 'server');
  }
  model.catalogue.receive(
    itemTypes.map((type) => [type.uniqueID, definitionOf(model, type)]),
    removed,
  );
}

function definitionOf(model: Model, { fields, serverFunctions, serverCallbacks }: SharedItemType): ItemDefinition {
  // A browser only tries actions out, and so never gets as far as `onRun`.
  const functions = serverFunctions.map(({ key, canRunAt, ...labels }) => [
    key,
    { ...labels, onCanRun: standIn(model, 'onCanRun', canRunAt) },
  ]);
  const callbacks = serverCallbacks.map(({ name, at }) => [name, standIn(model, name, at)]);
  return { ...fields, ...Object.fromEntries(callbacks), functions: Object.fromEntries(functions) };
}

function standIn(model: Model, name: string, address: Address | undefined) {
  const assume = assuming(model, name);
  return function (this: unknown, ...args: unknown[]) {
    return address && model.sharedCode ? model.sharedCode.call(address, this, args, assume) : assume();
  };
}

function assuming(model: Model, name: string): () => boolean | undefined {
  // Any other is a method of a plugin's own, which could return anything.
  const [sway, answer] = readKey<Assumption>(ASSUMPTIONS, name) ?? ['mayAllow'];
  return () => {
    leaveToServer(model, sway);
    return answer;
  };
}
