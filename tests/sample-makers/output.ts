import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

/** Where a sample goes. */
export function sampleFile(name) {
  const folder = process.env.SAMPLES;
  if (!folder) throw new Error('Set SAMPLES to the folder that the samples go in.');
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}
