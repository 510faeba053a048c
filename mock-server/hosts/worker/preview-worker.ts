import type { Layout } from '../../../src/core/layout/document.ts';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import { previewText } from '../../../src/core/messages/english/preview.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { PreviewSeed, Scenario } from '../../../src/core/protocol/designer.ts';
import { PREVIEW_SESSION } from '../../../src/core/protocol/worker.ts';
import type { PlayerRecord } from '../../../src/core/state/records.ts';
import { findMisfits } from '../../demo/preview/misfits.ts';
import { copyDefinitions, stagePreview } from '../../demo/preview/world.ts';
import { Game } from '../../game/game.ts';
import { SERVER } from '../../game/kernel/actor.ts';
import { hashToken } from '../../game/kernel/secrets.ts';
import { addVersion } from '../../game/layouts/publishing.ts';
import { installPlugin } from '../../library/plugin-loading.ts';
import { World } from '../../library/world.ts';
import { MemoryStore } from '../../store/memory.ts';
import { StoreError } from '../../store/store.ts';
import { bundledPlugin } from './bundled-plugins.ts';
import { WorkerHost } from './host.ts';

// The designer's throwaway world. It has no way to reach the live one: it is given a copy, and stores nothing.

let staged: { seed: PreviewSeed; scenario: Scenario } | undefined;
let layout: Layout = DEFAULT_LAYOUT;

let pluginFaults: Message[] = [];

const root = new URL(self.name);

const host = new WorkerHost(root, async () => {
  if (!staged) throw new StoreError('The preview is not ready yet.');
  const game = await Game.open({ store: new MemoryStore(staged.seed.worldID) });
  const { seed, scenario } = staged;
  await copyDefinitions(game, seed, () => runSharedCode(game, seed));
  const { id: playerID } = await stagePreview(game, seed, scenario);
  await game.store.writeSession({ tokenHash: hashToken(PREVIEW_SESSION), playerID, expiresAt: Infinity });
  await showLayout(game);
  return game;
});

/** A plugin that fails is named among the warnings, and the preview goes on. */
async function runSharedCode(game: Game, { plugins }: PreviewSeed): Promise<void> {
  const world = new World(game);
  pluginFaults = [];
  for (const plugin of plugins) {
    await installPlugin(game, world, bundledPlugin(root, plugin, plugin)).catch((error) => {
      pluginFaults.push(previewText.pluginFailed({ plugin: plugin.name, problem: String(error?.message ?? error) }));
    });
  }
}

async function showLayout(game: Game): Promise<void> {
  const [{ id }] = game.model.tables.player.all() as [PlayerRecord];
  await game.kernel.write(SERVER, 'showLayout', [], () => addVersion(game.model.player(id) as Player, null, layout));
}

host.controls
  .post('/scenario', async (c) => {
    const next = await c.req.json();
    await host.restart(() => {
      staged = next;
    });
    return c.json([...pluginFaults, ...findMisfits((await host.running()).game)]);
  })
  .post('/restart', async (c) => {
    await host.restart(() => {});
    return c.json({ ok: true });
  })
  .post('/layout', async (c) => {
    layout = await c.req.json();
    if (staged) await showLayout((await host.running()).game);
    return c.json({ ok: true });
  });

// The designer hands over a port for itself, and one for each frame.
self.addEventListener('message', (event) => host.accept((event as MessageEvent).ports[0] as MessagePort));
