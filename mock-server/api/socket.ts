import { parseAction, salvageID } from '../../src/core/actions/parse.ts';
import { isPlainObject } from '../../src/core/data/json.ts';
import { refusal } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { type ServerVerdict, TOO_MANY } from '../../src/core/protocol/socket.ts';
import { parseJson } from '../../src/core/text/decode-text.ts';
import type { Game } from '../game/game.ts';
import { Connection, type Transport } from '../game/presence/connection.ts';

/** A socket that sends more is closed. */
export const MESSAGE_RATE = { count: 10_000, milliseconds: 5000 };

export interface SocketHandlers {
  onMessage(text: string): void;
  onClose(): void;
}

/** Speaks the socket protocol with one signed-in browser. */
export function serveSocket(game: Game, player: Player, transport: Transport): SocketHandlers {
  const { clock, log } = game.kernel;
  const connection = new Connection(transport, clock.monotonic());
  const welcomed = game.presence.connect(player, connection).catch((error) => {
    log(`${player.name} could not be connected`, error);
    transport.close();
  });
  let isWelcomed = false;
  welcomed.then(() => {
    isWelcomed = true;
  });
  let recent = { since: clock.monotonic(), count: 0 };

  async function answerQuestion(asked: unknown): Promise<void> {
    const action = parseAction(asked);
    const verdict: ServerVerdict | undefined =
      'value' in action
        ? await game.verdicts.ask(player, action.value)
        : { ok: false, refusal: refusal('badRequest', { detail: action.problem }) };
    connection.send({ type: 'verdict', id: isPlainObject(asked) ? salvageID(asked) : null, verdict });
  }

  function receive(text: string): void {
    const message = parseJson(text);
    const fields = 'value' in message && isPlainObject(message.value) ? message.value : {};
    if (fields.type === 'pong') return;
    if (fields.type === 'ask') return void answerQuestion(fields.action);

    const action = 'value' in message ? parseAction(message.value) : message;
    if ('value' in action) {
      game.actions.submit(player, action.value, (outcome) =>
        connection.queueReply({ id: action.value.id, ...outcome }),
      );
      return;
    }
    const id = salvageID(fields);
    connection.queueReply({ id, ok: false, refusal: refusal('badRequest', { detail: action.problem }) });
  }

  return {
    onMessage(text) {
      const now = clock.monotonic();
      connection.lastHeardAt = now;
      if (now - recent.since >= MESSAGE_RATE.milliseconds) recent = { since: now, count: 0 };
      if (++recent.count > MESSAGE_RATE.count) transport.close(TOO_MANY);
      else if (isWelcomed) receive(text);
      else welcomed.then(() => receive(text));
    },
    onClose() {
      welcomed.then(() => game.presence.disconnect(player, connection));
    },
  };
}
