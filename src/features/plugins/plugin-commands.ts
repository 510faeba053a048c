import { runCommand } from '../../client/commands.ts';
import { describeValue } from '../../core/data/json.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { ClientCommands } from '../../core/plugins/client-world.ts';
import { toast } from '../../ui/Toasts.tsx';
import type { Prompt } from '../console/Console.tsx';
import type { PlaySession } from '../play/play-session.ts';

/** The command functions of every plugin on one screen. */
export function pluginCommands(session: PlaySession): ClientCommands {
  let last: Promise<unknown> = Promise.resolve();

  function tell(text: string, tone: 'info' | 'error'): void {
    session.addToLog(text, tone === 'error');
    toast(text, tone);
  }

  async function run(command: string, args: (string | null)[]): Promise<boolean> {
    try {
      const reply = await runCommand({ command, args });
      if (reply) tell(reply, 'info');
      return true;
    } catch (error) {
      const isIncomplete = error instanceof Refused && error.code === 'missingArguments';
      if (isIncomplete) session.show({ kind: 'console', prompt: error.refusal.params as unknown as Prompt });
      else tell((error as Error).message, 'error');
      return false;
    }
  }

  return {
    send(command, ...args) {
      requireCommand('command.send', command);
      // One at a time, which keeps their order. Two that are alike would otherwise count as a double press.
      const sent = last.then(() => run(command.replace(/^\//, ''), args.map(asTyped)));
      last = sent;
      return sent;
    },

    openArgumentPrompt(cmdKey, _missing, prefix) {
      requireCommand('command.openArgumentPrompt', cmdKey);
      // The form has every argument, so what is missing follows from what is given.
      session.show({ kind: 'console', prompt: { command: cmdKey, values: (prefix ?? []).map(asTyped) } });
    },
  };
}

function asTyped(value: unknown): string | null {
  return value === undefined || value === null ? null : String(value);
}

function requireCommand(caller: string, command: unknown): void {
  if (typeof command === 'string') return;
  throw new TypeError(`In a browser, ${caller} takes a command's name first, not ${describeValue(command)}`);
}
