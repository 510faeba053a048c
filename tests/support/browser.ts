import { serveSocket } from '../../mock-server/api/socket.ts';
import { GameClient } from '../../src/client/game-client.ts';

/** The app's real client, joined to a game by a wire that a test can pause, cut and listen to. */
export function browserFor(game, player) {
  const received = [];
  const sent = [];
  const notices = [];
  const paused = { up: undefined, down: undefined };
  let cutWire = () => {};

  const client = new GameClient(
    ({ onMessage, onClose }) => {
      let isOpen = true;
      const carry = (direction, deliver) => {
        const ifOpen = () => isOpen && deliver();
        if (paused[direction]) paused[direction].push(ifOpen);
        else queueMicrotask(ifOpen);
      };
      const close = (code) => {
        if (!isOpen) return;
        isOpen = false;
        server.onClose();
        onClose(code);
      };
      const server = serveSocket(game, player, {
        close,
        send: (text) =>
          carry('down', () => {
            received.push(JSON.parse(text));
            onMessage(text);
          }),
      });
      cutWire = close;
      return {
        close,
        send(text) {
          sent.push(JSON.parse(text));
          carry('up', () => server.onMessage(text));
        },
      };
    },
    (notice) => notices.push(notice),
  );

  return {
    client,
    received,
    sent,
    notices,
    get state() {
      return client.store.getState();
    },
    /** Holds back messages `up` to the server or `down` to the browser. */
    pause(direction) {
      paused[direction] ??= [];
    },
    resume() {
      const held = [...(paused.up ?? []), ...(paused.down ?? [])];
      Object.assign(paused, { up: undefined, down: undefined });
      for (const deliver of held) deliver();
    },
    /** Loses the connection and whatever was held back on it, and stays offline until `connect`. */
    cut() {
      cutWire();
      client.disconnect();
      Object.assign(paused, { up: undefined, down: undefined });
    },
    connect() {
      client.connect();
      return this.until((state) => state.status === 'online' && state.pendingCount === 0);
    },
    until(condition) {
      return new Promise((resolve) => {
        const check = () => condition(client.store.getState()) && resolve(stop());
        const stop = client.store.subscribe(check);
        check();
      });
    },
  };
}
