import type { ReactNode } from 'react';
import { GameContext } from '../../../client/context.ts';
import { GameClient } from '../../../client/game-client.ts';
import type { OpenSocket } from '../../../client/reconnecting-socket.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import type { DeclaredRule } from '../../../core/inventory/declared-rules.ts';
import type { Inventory } from '../../../core/inventory/inventory.ts';
import type { Definitions } from '../../../core/protocol/definitions.ts';
import { patchOf } from '../../../core/state/changes.ts';
import { localEnvironment } from '../../../core/state/draft.ts';
import type { Model } from '../../../core/world/model.ts';
import { DragContext } from '../../inventory/drag/drag-context.ts';
import { DragController } from '../../inventory/drag/drag-controller.ts';

const IDLE = { act() {}, refuse() {}, selectedItems: () => [] };
const NO_SERVER: OpenSocket = () => ({ send() {}, close() {} });

interface PreviewWorld {
  client: GameClient;
  drag: DragController;
}

/** A throwaway world with no server, holding whatever `build` puts into it. */
export function buildPreview(definitions: Definitions, build: (model: Model) => void): PreviewWorld {
  const client = new GameClient(NO_SERVER, () => {});
  const { model } = client;
  const viewer = patchOf('player', 0, { id: 0, name: '', role: 'user', characterID: null });
  client.receive({ type: 'welcome', playerID: 0, definitions, patches: [viewer] });
  let lastID = 0;
  const { changes } = model.rehearse(model.createDraft(localEnvironment(() => ++lastID)), () => build(model));
  client.receive({ type: 'update', patches: changes, replies: [], notices: [] });
  return { client, drag: new DragController(client, IDLE) };
}

/** Inside `buildPreview`. */
export function addPreviewInventory(
  model: Model,
  id: string,
  type: string,
  data: JsonObject,
  rules: DeclaredRule[] = [],
): Inventory {
  model.put('inventory', { id, type, data, rules });
  return model.inventory(id) as Inventory;
}

/** The player's own panels, to look at and not to use. The caption says in words what they show. */
export function Preview({
  world: { client, drag },
  caption,
  children,
}: {
  world: PreviewWorld;
  caption: string;
  children: ReactNode;
}) {
  return (
    <figure className="col-span-full grid grid-cols-1 gap-1.5">
      <GameContext value={client}>
        <DragContext value={drag}>
          <div inert data-preview className="grid max-w-md grid-cols-1 gap-2">
            {children}
          </div>
        </DragContext>
      </GameContext>
      <figcaption className="text-xs text-muted">{caption}</figcaption>
    </figure>
  );
}
