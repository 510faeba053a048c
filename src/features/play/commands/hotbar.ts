import type { Item } from '../../../core/items/item.ts';
import { toast } from '../../../ui/Toasts.tsx';
import type { PlaySession } from '../play-session.ts';
import { commandsFor, runDefaultCommand } from './item-commands.ts';

/** The carried stacks of a type, in the order that its key uses them: worn first, then the smallest. */
export function stacksOnKey({ client }: PlaySession, uniqueID: string): Item[] {
  const stacks =
    client.player
      ?.getChar()
      ?.getInv()
      ?.everything.filter((item) => item.uniqueID === uniqueID) ?? [];
  return stacks.sort((a, b) => Number(b.isEquipped) - Number(a.isEquipped) || a.quantity - b.quantity);
}

export function pressHotbarKey(session: PlaySession, key: number): void {
  const { model, store } = session.client;
  const uniqueID = store.getState().character?.hotbar?.[key - 1];
  const [item] = uniqueID ? stacksOnKey(session, uniqueID) : [];
  if (!uniqueID) toast(`Key ${key} is empty. Drag an item onto it.`);
  else if (!item) toast(`You carry no ${model.catalogue.typeOf(uniqueID).name}.`, 'error');
  else if (commandsFor(session, item).some(({ canBeDefault }) => canBeDefault)) runDefaultCommand(session, item);
  else toast(`${item.name} has no use by itself.`);
}
