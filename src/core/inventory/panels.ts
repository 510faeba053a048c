import { noticeText } from '../messages/english/notices.ts';
import type { Text } from '../messages/message.ts';
import { refuse } from '../messages/refusal.ts';
import { withEnglish } from '../messages/says.ts';
import type { Character } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import { gameDecides } from '../people/reach.ts';
import type { CommandUse, InventoryID, PanelRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { Inventory } from './inventory.ts';
import { requireAccess } from './permission.ts';

export const MAX_OPEN_PANELS = 24;

/** An inventory on one player's screen. */
export interface Panel {
  inventory: Inventory;
  parent: Player;
  title: string;
  remove(): Promise<void>;
}

export function panelRecordsOf(player: Player): PanelRecord[] {
  return player.world.tables.view.get(player.id)?.panels ?? [];
}

export function isViewing(player: Player, invID: InventoryID): boolean {
  return panelRecordsOf(player).some((panel) => panel.invID === invID);
}

export function isGranted(player: Player, invID: InventoryID): boolean {
  return panelRecordsOf(player).some((panel) => panel.invID === invID && panel.isGranted);
}

export function openPanelsOf(player: Player): Panel[] {
  return panelRecordsOf(player).flatMap((record) => panelFor(player, record) ?? []);
}

/** Makes the player a viewer, in place of any panel that they already have for this inventory. */
export function openPanel(player: Player, invID: InventoryID, defaultTitle?: Text): Panel | undefined {
  const model = player.world;
  const isDrop = panelRecordsOf(player).some((panel) => panel.invID === invID && panel.isDrop);
  removePanel(player, invID);
  const others = panelRecordsOf(player);
  if (others.length >= MAX_OPEN_PANELS) refuse('tooManyOpen', { max: MAX_OPEN_PANELS });
  if (model.tables.container.get(invID)?.exclusive && model.tables.view.group(invID).length > 0) refuse('inUse');

  const inventory = model.inventory(invID);
  const hooked = (inventory && model.hooks.run('CreateInventoryPanel', inventory, player)?.title) ?? undefined;
  const title = hooked === undefined ? defaultTitle : String(hooked);
  const marks = { invID, ...(gameDecides(model) && { isGranted: true }), ...(isDrop && { isDrop }) };
  const record = title === undefined ? marks : withEnglish({ ...marks, title });
  model.put('view', { id: player.id, panels: [...others, record] });

  // A browser learns what is inside, and what the rules say, only after the server has agreed.
  if (!inventory) {
    if (model.isServer) refuse('unavailable');
    model.draft.undecided = true;
    return undefined;
  }

  requireAccess(inventory, 'repl', { client: player });
  const panel = panelFor(player, record) as Panel;
  model.draft.afterwards(() => model.hooks.run('InventoryOpened', panel, inventory));
  return panel;
}

/** Shows one player what another character wears and carries. */
export function openCharacter(player: Player, character: Character, name: Text): void {
  const { record } = character;
  // The pockets first, since access to what is worn follows them.
  openPanel(player, record.inventory, noticeText.pocketsOf({ name }));
  openPanel(player, record.equipment, noticeText.equipmentOf({ name }));
}

/** Marks the panels that the player has opened since they had `earlier` as the work of a restricted command. */
export function markOpenedBy(player: Player, earlier: PanelRecord[], openedBy: CommandUse): void {
  const isNew = ({ invID }: PanelRecord) => !earlier.some((panel) => panel.invID === invID && !panel.openedBy);
  const panels = panelRecordsOf(player).map((panel) =>
    panel.openedBy || !isNew(panel) ? panel : { ...panel, openedBy },
  );
  if (panels.length > 0) player.world.put('view', { id: player.id, panels });
}

/** With `onHookError`, a failing hook is reported there and its changes undone, and the panel still closes. */
export function closePanel(player: Player, invID: InventoryID, onHookError?: (error: unknown) => void): void {
  const model = player.world;
  removePanel(player, invID, onHookError);
  if (model.tables.job.get(player.id)?.shop === invID) model.delete('job', player.id);
  if (model.tables.inventory.get(invID)?.isTransient && model.tables.view.group(invID).length === 0) {
    for (const entity of ['inventory', 'shop', 'stock'] as const) model.delete(entity, invID);
  }
}

export function closeForAll(model: Model, invID: InventoryID): void {
  for (const view of model.tables.view.group(invID)) {
    const viewer = model.player(view.id);
    if (viewer) closePanel(viewer, invID);
  }
}

function removePanel(player: Player, invID: InventoryID, onHookError?: (error: unknown) => void): void {
  const model = player.world;
  const record = panelRecordsOf(player).find((panel) => panel.invID === invID);
  if (!record) return;

  const panels = panelRecordsOf(player).filter((panel) => panel !== record);
  if (panels.length > 0) model.put('view', { id: player.id, panels });
  else model.delete('view', player.id);

  const panel = panelFor(player, record);
  if (!panel) return;
  const report = () => model.hooks.run('InventoryClosed', panel, panel.inventory);
  model.draft.afterwards(onHookError ? () => model.draft.isolate(report, onHookError) : report);
}

function panelFor(player: Player, { invID, title }: PanelRecord): Panel | undefined {
  const inventory = player.world.inventory(invID);
  if (!inventory) return undefined;
  return {
    inventory,
    parent: player,
    title: title ?? inventory.name,
    remove: () => player.world.transact('close', () => closePanel(player, invID)),
  };
}
