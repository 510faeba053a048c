import type { Layout } from '../../../src/core/layout/document.ts';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { PreviewSeed, Scenario } from '../../../src/core/protocol/designer.ts';
import { PREVIEW_SESSION } from '../../../src/core/protocol/worker.ts';
import type { PlayerRecord } from '../../../src/core/state/records.ts';
import { findMisfits } from '../../demo/preview/misfits.ts';
import { stagePreview } from '../../demo/preview/world.ts';
import { Game } from '../../game/game.ts';
import { SERVER } from '../../game/kernel/actor.ts';
import { hashToken } from '../../game/kernel/secrets.ts';
import { addVersion } from '../../game/layouts/publishing.ts';
import { MemoryStore } from '../../store/memory.ts';
import { StoreError } from '../../store/store.ts';
import { WorkerHost } from './host.ts';

// The designer's throwaway world. It has no way to reach the live one: it is given a copy, and stores nothing.

let staged: { seed: PreviewSeed; scenario: Scenario } | undefined;
let layout: Layout = DEFAULT_LAYOUT;

const host = new WorkerHost(new URL(self.name), async () => {
  if (!staged) throw new StoreError('The preview is not ready yet.');
  const game = await Game.open({ store: new MemoryStore(staged.seed.worldID) });
  const { id: playerID } = await stagePreview(game, staged.seed, staged.scenario);
  await game.store.writeSession({ tokenHash: await hashToken(PREVIEW_SESSION), playerID, expiresAt: Infinity });
  await showLayout(game);
  return game;
});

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
    return c.json(findMisfits((await host.running()).game));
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
