import type { Layout } from '../../../src/core/layout/document.ts';
import type { Look } from '../../../src/core/layout/look.ts';
import { lookOf } from '../../../src/core/layout/look.ts';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import { problemsOf } from '../../../src/core/layout/problems.ts';
import { noteText } from '../../../src/core/messages/english/notes.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { LayoutVersionRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';

export const MOST_VERSIONS_KEPT = 50;

/** The key of the look that everyone has, unless their faction has its own. */
const EVERYONE = '';

function versionsFor({ tables }: Model, faction: string | null): LayoutVersionRecord[] {
  return tables.layoutVersion.group(faction ?? EVERYONE).sort((a, b) => b.id - a.id);
}

/** What is live now, by faction. */
export function liveLooks(model: Model): Record<string, Look> {
  const { config } = model.settings;
  const ofFactions = model.groups.faction.all().flatMap(({ uniqueID }) => {
    const layout = versionsFor(model, uniqueID)[0]?.layout;
    return layout ? [[uniqueID, lookOf(layout, config)]] : [];
  });
  const general = versionsFor(model, null)[0]?.layout ?? DEFAULT_LAYOUT;
  return Object.fromEntries([[EVERYONE, lookOf(general, config)], ...ofFactions]);
}

/** Inside an action. A null layout withdraws a faction's own, or for everyone brings back the default. */
export function publishLayout(designer: Player, faction: string | null, layout: Layout | null): LayoutVersionRecord {
  if (faction !== null && !designer.world.groups.faction.get(faction))
    refuse('noMatch', { what: noun.faction(), text: faction });
  const obstacle = layout && problemsOf(layout).find(({ isBlocking }) => isBlocking);
  if (obstacle) refuse('unusableLayout', { field: obstacle.field, why: obstacle.text });
  return addVersion(designer, faction, layout);
}

/** Inside an action, with no checks: a preview has to show a broken layout too. */
export function addVersion(
  { id: playerID, world: model }: Player,
  faction: string | null,
  layout: Layout | null,
): LayoutVersionRecord {
  const { nextID, now } = model.draft.environment;
  const earlier = versionsFor(model, faction);
  const number = (earlier[0]?.number ?? 0) + 1;
  const version = { id: nextID('layoutVersion'), number, faction, layout, at: now, playerID };
  model.put('layoutVersion', version);
  for (const old of earlier.slice(MOST_VERSIONS_KEPT - 1)) model.delete('layoutVersion', old.id);
  model.draft.addToMemo(withEnglish({ note: describeVersion(model, version) }));
  return version;
}

function describeVersion({ groups }: Model, { faction, layout }: LayoutVersionRecord): Message {
  const audience = { faction: faction === null ? undefined : groups.faction.get(faction)?.name };
  return layout ? noteText.published({ ...audience, layout: layout.name }) : noteText.withdrew(audience);
}
