import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { StartError } from './start-error.ts';

interface Connector {
  title: string;
  /** What the owner has to do next, given the name of the folder that was written. */
  nextSteps(folderName: string): string;
}

function fivemSteps(folderName: string): string {
  const steps = `Put that folder among the server's resources, and add these lines to server.cfg:

  set quartermaster_url "https://inventory.example.org"
  set quartermaster_token "YOUR_TOKEN"
  ensure quartermaster

Start Quartermaster with --embed-origin https://cfx-nui-quartermaster --embed-origin nui://game`;
  return folderName === 'quartermaster' ? steps : `Rename it to "quartermaster", which scripts call it by.\n${steps}`;
}

/** By the name of its folder under `connectors`. */
export const CONNECTORS = {
  fivem: { title: 'FiveM', nextSteps: fivemSteps },
} satisfies Record<string, Connector>;

export type ConnectorName = keyof typeof CONNECTORS;

export function writeConnector(packageRoot: URL, name: ConnectorName, out: string, force: boolean): void {
  if (existsSync(out) && !statSync(out).isDirectory()) throw new StartError(`${out} is a file. --out names a folder.`);
  if (existsSync(out) && readdirSync(out).length > 0 && !force) {
    throw new StartError(`${out} is not empty. Add --force to write over the files that have the same names.`);
  }
  try {
    cpSync(fileURLToPath(new URL(`connectors/${name}`, packageRoot)), out, { recursive: true });
  } catch (error) {
    throw new StartError(`${out} cannot be written: ${(error as Error).message}`);
  }
  const { title, nextSteps } = CONNECTORS[name];
  console.log(`Wrote the connector for ${title} to ${out}\n${nextSteps(basename(out))}`);
}
