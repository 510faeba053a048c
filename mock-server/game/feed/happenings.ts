import type { Happening } from '../../../src/core/protocol/feed.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Draft, Memo } from '../../../src/core/state/draft.ts';
import type { CharacterRecord, PlayerRecord, ViewRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { WorldSide } from './holders.ts';
import { itemHappenings, type Sides } from './item-happenings.ts';

/** What an action means to a game. Call before its changes are applied. */
export function happeningsOf(model: Model, draft: Draft, changes: Change[]): Happening[] {
  const sides = { before: new WorldSide(model), after: new WorldSide(model, changes) };
  const others = changes.flatMap((change) => {
    if (change.entity === 'character') return ofCharacter(change.before, change.after);
    if (change.entity === 'player') return ofPlayer(change.id, change.before, change.after);
    return change.entity === 'view' ? ofView(change.id, change.before, change.after, sides) : [];
  });
  const ofItems = itemHappenings(model, changes, sides);
  return [...draft.reports, ...ofTrade(draft.memo, ofItems), ...ofItems, ...others];
}

/** The trader is whoever the goods went to or came from. */
function ofTrade({ trade, log }: Memo, ofItems: Happening[]): Happening[] {
  const character = trade && ofItems.flatMap((each) => ('character' in each ? (each.character ?? []) : []))[0];
  return trade && character ? [{ type: 'traded', character, ...trade, log }] : [];
}

function ofCharacter(before: CharacterRecord | null, after: CharacterRecord | null): Happening[] {
  if (!before || !after) return [];
  const { id: character, money, faction } = after;
  const happenings: Happening[] = [];
  if (money !== before.money) happenings.push({ type: 'moneyChanged', character, amount: money - before.money, money });
  if (faction !== before.faction || after.class !== before.class) {
    const old = { oldFaction: before.faction, oldClass: before.class ?? null };
    happenings.push({ type: 'factionChanged', character, faction, class: after.class ?? null, ...old });
  }
  return happenings;
}

function ofPlayer(player: number, before: PlayerRecord | null, after: PlayerRecord | null): Happening[] {
  const character = after?.characterID ?? null;
  return character === (before?.characterID ?? null) ? [] : [{ type: 'characterChosen', player, character }];
}

function ofView(player: number, before: ViewRecord | null, after: ViewRecord | null, sides: Sides): Happening[] {
  function onlyIn(type: 'opened' | 'closed', view: ViewRecord | null, other: ViewRecord | null, side: WorldSide) {
    const character = side.get('player', player)?.characterID ?? null;
    const panels = view?.panels.filter(({ invID }) => !other?.panels.some((panel) => panel.invID === invID)) ?? [];
    return panels.map(
      ({ invID }): Happening => ({ type, player, character, inventory: invID, stash: side.stashOf(invID) }),
    );
  }
  return [...onlyIn('closed', before, after, sides.before), ...onlyIn('opened', after, before, sides.after)];
}
