import { SERVER } from './actor.ts';
import type { Kernel } from './kernel.ts';

/**
 * The server's own upkeep: handles each selected entry in one write, if there is any. A failure is logged, since nobody
 * waits for it. `select` runs again inside the write, since the world may move on while that waits its turn.
 */
export async function tidyUp<Entry>(
  kernel: Kernel,
  type: string,
  select: () => Entry[],
  handle: (entry: Entry) => void,
): Promise<void> {
  if (kernel.isClosed || select().length === 0) return;
  await kernel
    .write(SERVER, type, [], () => select().forEach(handle))
    .catch((error) => kernel.log(`"${type}" failed`, error));
}
