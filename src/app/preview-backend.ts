import { backend } from '../client/backend.ts';
import { useIdentity } from '../client/identity.ts';
import { connectToWorker } from '../client/worker-backend.ts';
import { write } from '../client/write.ts';
import { type ImageWanted, PREVIEW_SESSION } from '../core/protocol/worker.ts';
import { PREVIEW_FRAME, ROOT } from '../ui/site.ts';
import { toast, toastError } from '../ui/Toasts.tsx';

// In the designer's frame: the designer passes this port on to its throwaway world.
const { port1, port2 } = new MessageChannel();
window.parent.postMessage(PREVIEW_FRAME, location.origin, [port2]);

let token = PREVIEW_SESSION;
connectToWorker(port1, {
  read: () => token,
  write(next) {
    token = next || PREVIEW_SESSION;
  },
});

// The throwaway world has no uploaded images, so the designer fetches those from the live one.
const fetchInPreview = backend.fetch;
backend.fetch = (path, request) => (path.startsWith('/images/') ? askDesigner(path) : fetchInPreview(path, request));

function askDesigner(imagePath: string): Promise<Response> {
  const channel = new MessageChannel();
  window.parent.postMessage({ imagePath } satisfies ImageWanted, location.origin, [channel.port2]);
  return new Promise((resolve) => {
    channel.port1.onmessage = ({ data }) => {
      channel.port1.close();
      resolve(new Response(data, { status: data ? 200 : 404 }));
    };
  });
}

useIdentity.subscribe(({ worldID, me }, before) => {
  // A world that starts over does so on the player screen, wherever the frame had gone.
  if (worldID === undefined) history.replaceState(null, '', new URL('play/', ROOT));
  // Nobody could sign in again, since the throwaway player has no password.
  else if (before.me && !me) startOver().catch(toastError);
});

async function startOver(): Promise<void> {
  await write('POST', '/host/restart');
  toast('There is no signing out of a preview, so it has started over.');
}
