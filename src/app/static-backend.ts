import workerURL from '../../mock-server/hosts/worker/world-worker.ts?worker&url';
import { backend } from '../client/backend.ts';
import { refreshIdentity } from '../client/identity.ts';
import { connectToWorker } from '../client/worker-backend.ts';
import { toRefusal } from '../core/messages/refusal.ts';
import { ROOT } from '../ui/site.ts';

// In the static build: the backend is a worker, and each tab has a session of its own.

const SESSION_KEY = `quartermaster:session:${ROOT.pathname}`;

function failWith(reason: string): void {
  backend.fetch = async () => Response.json({ error: toRefusal(reason) }, { status: 503 });
  refreshIdentity();
}

function connect(): void {
  // Where a browser honours it, the longer life keeps what was open through a reload of the only tab.
  const options = { name: ROOT.href, extendedLifetime: true };
  const worker = 'SharedWorker' in globalThis ? new SharedWorker(workerURL, options) : new Worker(workerURL, options);
  worker.onerror = () => failWith('The part of the app that keeps the world could not be started. Reload the page.');

  let token = sessionStorage.getItem(SESSION_KEY) ?? '';
  connectToWorker('port' in worker ? worker.port : worker, {
    read: () => token,
    write(next) {
      token = next;
      sessionStorage.setItem(SESSION_KEY, next);
    },
  });
  // Without it the app still works online, and says so.
  navigator.serviceWorker?.register(new URL('offline.js', ROOT)).catch(() => {});
}

try {
  if (window.isSecureContext) connect();
  else failWith('This build has to be served over HTTPS, or from localhost.');
} catch (error) {
  failWith(`This browser does not let the page store data: ${(error as Error).message}`);
}
