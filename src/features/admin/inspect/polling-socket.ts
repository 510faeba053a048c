import { request } from '../../../client/http.ts';
import type { OpenSocket } from '../../../client/reconnecting-socket.ts';
import type { Action } from '../../../core/actions/registry.ts';
import { jsonEqual } from '../../../core/data/json.ts';
import { Refused } from '../../../core/messages/refusal.ts';
import type { Scene } from '../../../core/protocol/admin.ts';
import type { Reply, Update, Welcome } from '../../../core/protocol/socket.ts';
import { SESSION_ENDED } from '../../../core/protocol/socket.ts';
import { patchOf } from '../../../core/state/changes.ts';

const POLL_MS = 1500;

/** Feeds a `GameClient` with inventories that the admin's own character cannot see, over HTTP. */
export class PollingSocket {
  readonly #playerID: number;
  readonly #load: () => Promise<Scene>;
  #refresh = () => {};

  constructor(playerID: number, load: () => Promise<Scene>) {
    this.#playerID = playerID;
    this.#load = load;
  }

  /** Without waiting for the next poll. */
  refresh(): void {
    this.#refresh();
  }

  readonly openSocket: OpenSocket = ({ onMessage, onClose }) => {
    let shown: Scene | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOpen = true;
    // One request at a time, so that an action's effect and its reply always arrive together.
    let queue = Promise.resolve();

    const exchange = async (action?: Action) => {
      const replies = action ? [await perform(action)] : [];
      const scene = await this.#load();
      onMessage(JSON.stringify(shown ? updateFrom(shown, scene, replies) : welcomeTo(scene, this.#playerID)));
      shown = scene;
    };
    const enqueue = (action?: Action) => {
      queue = queue.then(async () => {
        clearTimeout(timer);
        if (isOpen)
          await exchange(action).catch((error) => onClose(error instanceof Refused ? SESSION_ENDED : undefined));
        if (isOpen) timer = setTimeout(enqueue, POLL_MS);
      });
    };

    this.#refresh = enqueue;
    enqueue();
    return {
      send: (text) => enqueue(JSON.parse(text)),
      close() {
        isOpen = false;
      },
    };
  };
}

async function perform(action: Action): Promise<Reply> {
  try {
    return await request<Reply>('/actions', action);
  } catch (error) {
    if (error instanceof Refused) return { id: action.id, ok: false, refusal: error.refusal };
    throw error;
  }
}

function welcomeTo({ definitions, patches }: Scene, playerID: number): Welcome {
  return { type: 'welcome', playerID, definitions, patches };
}

function updateFrom(old: Scene, scene: Scene, replies: Reply[]): Update {
  const byRecord = ({ patches }: Scene) => new Map(patches.map((patch) => [`${patch.entity} ${patch.id}`, patch]));
  const [before, after] = [byRecord(old), byRecord(scene)];
  const removed = [...before].flatMap(([key, patch]) => (after.has(key) ? [] : patchOf(patch.entity, patch.id, null)));
  const changed = [...after].flatMap(([key, patch]) => (jsonEqual(patch, before.get(key)) ? [] : patch));
  const definitions = jsonEqual(old.definitions, scene.definitions) ? undefined : scene.definitions;
  // Removals last: dropping an inventory drops its items, which may have just left it.
  return { type: 'update', patches: [...changed, ...removed], replies, notices: [], definitions };
}
