import { request } from './http.ts';

/** Both resolve to the command's reply, if it has one, and reject with a `Refused`. */
export async function sendText(text: string): Promise<string | undefined> {
  return (await request<{ message?: string }>('/commands', { text })).message;
}

/** The arguments travel as values, so nothing in them needs quoting. Null leaves one out. */
export async function send(command: string, ...args: (string | null)[]): Promise<string | undefined> {
  const given = args.slice(0, args.findLastIndex((value) => value !== null) + 1);
  return (await request<{ message?: string }>('/commands', { command, args: given })).message;
}
