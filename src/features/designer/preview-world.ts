import { useEffect, useMemo, useState } from 'react';
import PreviewWorker from '../../../mock-server/hosts/worker/preview-worker.ts?worker';
import type { Backend } from '../../client/backend.ts';
import { replyTo } from '../../client/http.ts';
import { fetchUploaded } from '../../client/uploaded-images.ts';
import { workerBackend } from '../../client/worker-backend.ts';
import { isUploaded } from '../../core/images/icon-path.ts';
import type { Layout } from '../../core/layout/document.ts';
import type { Message } from '../../core/messages/message.ts';
import type { PreviewSeed, Scenario } from '../../core/protocol/designer.ts';
import type { ImageWanted } from '../../core/protocol/worker.ts';
import { PREVIEW_FRAME, ROOT } from '../../ui/site.ts';

/** A worker with a throwaway world, which the preview's frames connect to. */
class PreviewWorld {
  readonly #worker = new PreviewWorker({ name: ROOT.href });
  readonly #listening = new AbortController();
  readonly #controls: Backend;
  #waitingLayout: Layout | undefined;
  #isSending = false;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#worker.postMessage(null, [port2]);
    this.#controls = workerBackend(port1, { session: { read: () => '', write() {} }, onRestart() {} });

    const passOn = ({ origin, data, ports }: MessageEvent) => {
      if (origin !== location.origin) return;
      if (data === PREVIEW_FRAME) this.#worker.postMessage(null, [...ports]);
      else if (data?.imagePath) liveImage(data).then((image) => ports[0]?.postMessage(image));
    };
    window.addEventListener('message', passOn, { signal: this.#listening.signal });
  }

  /** Resolves to the warnings about kits and items. */
  stage(seed: PreviewSeed, scenario: Scenario): Promise<Message[]> {
    return this.#post('/host/scenario', { seed, scenario });
  }

  /** A drag makes layouts faster than they can be drawn, so only the newest waits its turn. */
  async show(layout: Layout): Promise<void> {
    this.#waitingLayout = layout;
    if (this.#isSending) return;
    this.#isSending = true;
    while (this.#waitingLayout) {
      const next = this.#waitingLayout;
      this.#waitingLayout = undefined;
      // A world that failed to start is reported by `stage`.
      await this.#post('/host/layout', next).catch(() => {});
    }
    this.#isSending = false;
  }

  close(): void {
    this.#listening.abort();
    this.#worker.terminate();
  }

  #post<Reply>(path: string, body: object): Promise<Reply> {
    return replyTo(this.#controls.fetch(path, { method: 'POST', body: JSON.stringify(body) }));
  }
}

async function liveImage({ imagePath }: ImageWanted): Promise<Blob | null> {
  const icon = `/api${imagePath}`;
  const response = isUploaded(icon) ? await fetchUploaded(icon).catch(() => undefined) : undefined;
  return response?.ok ? response.blob() : null;
}

function withPlaces(seed: PreviewSeed): PreviewSeed {
  const free = { gameDecidesAccess: false };
  return { ...seed, config: { ...seed.config, ...free }, definitions: { ...seed.definitions, ...free } };
}

export interface PreviewState {
  misfits?: Message[];
  problem?: string;
}

/** Keeps a throwaway world in step with the scenario and the layout. A new `scenario` object starts it over. */
export function usePreviewWorld(
  live: PreviewSeed,
  scenario: Scenario,
  layout: Layout,
  isArranging: boolean,
): PreviewState {
  // Where the game decides access, some areas give up their room. They have to be in view to be arranged.
  const showsPlaces = isArranging && live.config.gameDecidesAccess;
  const seed = useMemo(() => (showsPlaces ? withPlaces(live) : live), [live, showsPlaces]);
  const [world, setWorld] = useState<PreviewWorld>();
  const [state, setState] = useState<PreviewState>({});

  useEffect(() => {
    const started = new PreviewWorld();
    setWorld(started);
    return () => started.close();
  }, []);

  useEffect(() => {
    world?.show(layout);
  }, [world, layout]);

  useEffect(() => {
    world?.stage(seed, scenario).then(
      (misfits) => setState({ misfits }),
      (error) => setState({ problem: error.message }),
    );
  }, [world, seed, scenario]);

  return state;
}
