import { jsonEqual } from '../data/json.ts';
import { noticeText } from '../messages/english/notices.ts';
import { messageOf, type Refusal, Refused, refusal, refuse } from '../messages/refusal.ts';
import { characterOf, type Player } from '../people/player.ts';
import type { UseRecord } from '../state/records.ts';
import type { DeclaredAction } from './declared-actions.ts';
import { describeUse, requireRunnable, runItemFunction } from './functions.ts';
import type { Item } from './item.ts';

// A use that takes time, or the game's word. Nothing is set aside for it: its cost and its effect are one write, at the end.

/** How long the game has to answer. */
export const CONFIRM_MS = 10_000;

export function isInstant({ seconds, confirm }: DeclaredAction): boolean {
  return !seconds && !confirm;
}

export function beginUse(client: Player, item: Item, action: DeclaredAction): void {
  const model = client.world;
  requirePossible(client, item, action);
  const dueAt = model.draft.environment.monotonic + (action.seconds ?? 0) * 1000;
  const use = { id: client.id, characterID: characterOf(client).id, itemID: item.id, name: item.name, action, dueAt };
  if (action.seconds) model.put('use', use);
  else askGame(client, item, use);
}

/** On the server. Why a use cannot go on, or undefined while it can. */
export function lapseOfUse(client: Player, use: UseRecord, monotonic: number): Refusal | undefined {
  const model = client.world;
  const character = client.getChar();
  const item = model.item(use.itemID);
  if (character?.id !== use.characterID || !model.authority.isConnected(client)) return refusal('leftMidUse');
  if (!character.isAlive) return refusal('dead');
  if (!item || !character.carries(item)) return refusal('notCarried');
  if (!jsonEqual(model.catalogue.declaredAction(item.type, use.action.key), use.action))
    return refusal('actionChanged');
  return use.request !== undefined && monotonic >= use.dueAt ? refusal('unanswered') : undefined;
}

/** On the server, once its time has run or it has lapsed: carries it out, asks the game, or stops it. */
export function advanceUse(client: Player, use: UseRecord): void {
  const denial = client.world.draft.attempt(() => {
    const item = requireStillRunnable(client, use);
    if (use.action.confirm) {
      requirePossible(client, item, use.action);
      askGame(client, item, use);
    } else {
      client.world.delete('use', use.id);
      runItemFunction(client, item, use.action.key);
    }
  });
  if (denial) stopUse(client, use, denial);
}

/** On the server, at the game's yes. It refuses unless the use happens. */
export function finishConfirmedUse(client: Player, use: UseRecord): void {
  const item = requireStillRunnable(client, use);
  client.world.delete('use', use.id);
  if (!runItemFunction(client, item, use.action.key)) refuse('denied', {});
}

export function stopUse(client: Player, use: UseRecord, why: Refusal): void {
  client.world.delete('use', use.id);
  client.notify(noticeText.notUsed({ item: use.name, reason: messageOf(why) }));
}

function requireStillRunnable(client: Player, use: UseRecord): Item {
  const model = client.world;
  const lapse = lapseOfUse(client, use, model.draft.environment.monotonic);
  if (lapse) throw new Refused(lapse);
  const item = model.item(use.itemID) as Item;
  requireRunnable(client, item, use.action.key);
  return item;
}

/** So that nobody waits, and the game is not asked, for what could not be done. */
function requirePossible(client: Player, item: Item, { key }: DeclaredAction): void {
  client.world.draft.tryOut(() => item.type.functions[key]?.onRun(item, client));
}

function askGame(client: Player, item: Item, use: UseRecord): void {
  const model = client.world;
  const { environment, reports } = model.draft;
  const request = model.isServer ? newRequestID() : '';
  model.put('use', { ...use, request, dueAt: environment.monotonic + CONFIRM_MS });
  const expiresAt = environment.now + CONFIRM_MS;
  reports.push({ type: 'useRequested', request, expiresAt, ...describeUse(client, item, use.action.key) });
}

/** Random, since a counter would repeat itself after a backup was restored. */
function newRequestID(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
}
