import type { Intent } from '../../../core/actions/registry.ts';
import { describeRefusal, type RefusalCode } from '../../../core/messages/refusal.ts';
import type { MenuEntry } from '../../../ui/Menu.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import type { PlaySession } from '../play-session.ts';

/** These mean that a command has nothing to do with its item, so it is left out rather than disabled. */
const IRRELEVANT: RefusalCode[] = ['notApplicable', 'notCarried', 'notEquippable', 'nowhereToDrop', 'gameDecides'];

/** Something the player can do now. Its `shortcut` is both printed in menus and matched by the keyboard. */
export interface Command extends MenuEntry {
  /** Enter, a double click and the hotbar run the first such command. */
  canBeDefault?: boolean;
  /** It may use something up, so a double click runs it once. */
  runsOnce?: boolean;
  /** It is disabled only until the use under way ends. */
  isWaiting?: boolean;
}

/** A command whose availability is the planner's verdict on its action. */
export function commandOf(
  session: PlaySession,
  label: string,
  intent: Intent,
  more: Partial<Command> = {},
): Command | undefined {
  const plan = session.client.preview(intent);
  if (!plan.ok && IRRELEVANT.includes(plan.refusal.code)) return undefined;
  const disabledReason = plan.ok ? undefined : describeRefusal(plan.refusal);
  const isWaiting = !plan.ok && plan.refusal.code === 'alreadyUsing';
  return { label, disabledReason, isWaiting, run: () => session.act(intent), ...more };
}

/** Runs a command, or says why it cannot run. */
export function attempt(command: Command | undefined): void {
  if (command?.disabledReason) toast(command.disabledReason, 'error');
  else command?.run();
}
