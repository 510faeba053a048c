import { formatBytes } from '../../text/formats.ts';
import { defineMessages } from '../message.ts';

/** Why a step of the console's import of a server is refused. */
export const importJobText = defineMessages('importJob', {
  taken: (p: { name: string }) => `${p.name} is importing a server, and a world takes one at a time.`,
  gone: () => 'The server no longer holds that upload. Choose the folder again.',
  running: () => 'The import is running. Stop it first.',
  imported: () => 'That upload has been imported.',
  incomplete: () => 'The upload is not complete.',
  wrongPart: (p: { index: number }) => `The upload has no place for part ${p.index} now.`,
  tooLarge: (p: { bytes: number }) =>
    `The server’s data comes to more than ${formatBytes(p.bytes)}. Import it on the command line.`,
});
