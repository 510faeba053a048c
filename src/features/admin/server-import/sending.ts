import { createStore } from 'zustand';
import { newKey } from '../../../client/write.ts';
import type { PickedServer, ServerReading } from '../../../porting/servers/picked-server.ts';
import { type JobState, startJob } from '../porting/use-job.ts';
import { keepServer } from './kept-server.ts';
import { startRun, type UploadedServer, uploadSnapshot } from './requests.ts';

export type SendingState = JobState<UploadedServer | 'needsDatabase'>;

/** Reads a server's files, uploads its snapshot and starts the preview. It goes on while the admin is on another page. */
export class Sending {
  readonly id = newKey();
  readonly picked: PickedServer;
  readonly state = createStore<SendingState>(() => ({}));
  readonly #stopper = new AbortController();
  readonly #endWorker: () => void;

  /** The result is shown once `onStarted` has resolved. */
  constructor(picked: PickedServer, onStarted: () => Promise<void>) {
    this.picked = picked;
    this.#endWorker = startJob('readPickedServer', picked, ({ result, ...state }) => {
      if (!state.progress) this.#endWorker();
      if (typeof result !== 'object') return this.#show({ ...state, result });
      this.#send(result, onStarted).catch((error) => this.#show({ problem: error.message }));
    });
  }

  cancel(): void {
    this.#endWorker();
    this.#stopper.abort();
  }

  async #send(reading: ServerReading, onStarted: () => Promise<void>): Promise<void> {
    const { signal } = this.#stopper;
    const onProgress = (done: number, total: number) => this.#show({ progress: { step: 'Uploading', done, total } });
    await uploadSnapshot(this.id, reading, { signal, onProgress });

    const { parts: _parts, ...rest } = reading;
    const server = { ...rest, id: this.id };
    this.#show({ progress: { step: 'Comparing definitions', done: 1, total: 1 } });
    await startRun(server, { isDryRun: true, overwrite: false }, { signal });
    await Promise.all([keepServer(server), onStarted()]);
    this.#show({ result: server });
  }

  #show(state: SendingState): void {
    this.state.setState(state, true);
  }
}
