import { reworded, type Worded } from '../core/messages/says.ts';
import { useWrite } from './query-client.ts';
import { write } from './write.ts';

/** A line as it was typed, or a command whose arguments travel as values and need no quoting. Null leaves one out. */
export type CommandCall = { text: string } | { command: string; args?: (string | null)[] };

/** A mutation whose result is the command's reply, if it has one. */
export function useCommand() {
  // The next line can be typed meanwhile.
  return useWrite('anything', { mutationFn: runCommand, refreshInBackground: true });
}

export async function runCommand(call: CommandCall): Promise<string | undefined> {
  const body = 'text' in call ? call : { command: call.command, args: withoutTrailingNulls(call.args ?? []) };
  return reworded(await write<Worded & { message?: string }>('POST', '/commands', body)).message;
}

function withoutTrailingNulls(args: (string | null)[]): (string | null)[] {
  return args.slice(0, args.findLastIndex((value) => value !== null) + 1);
}
