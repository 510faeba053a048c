import { connectToWorker } from '../client/worker-backend.ts';
import { PREVIEW_SESSION } from '../core/protocol/worker.ts';
import { PREVIEW_FRAME } from '../ui/site.ts';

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
