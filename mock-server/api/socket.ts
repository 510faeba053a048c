import { parseAction, salvageID } from '../../src/core/actions/parse.ts';
import { type Action, rulesOf } from '../../src/core/actions/registry.ts';
import { isPlainObject } from '../../src/core/data/json.ts';
import { type Refusal, refusal } from '../../src/core/messages/refusal.ts';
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

/** Speaks the socket protocol with one signed-in browser. One in a frame is refused the console's actions. */
export function serveSocket(game: Game, player: Player, transport: Transport, isFramed = false): SocketHandlers {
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

  function admit(parsed: ReturnType<typeof parseAction>): { action: Action } | { refusal: Refusal } {
    if (!('value' in parsed)) return { refusal: refusal('badRequest', { detail: parsed.problem }) };
    return isFramed && rulesOf(parsed.value).privilege ? { refusal: refusal('notInFrame') } : { action: parsed.value };
  }

  async function answerQuestion(asked: unknown): Promise<void> {
    const admitted = admit(parseAction(asked));
    const verdict: ServerVerdict | undefined =
      'action' in admitted ? await game.verdicts.ask(player, admitted.action) : { ok: false, ...admitted };
    connection.send({ type: 'verdict', id: isPlainObject(asked) ? salvageID(asked) : null, verdict });
  }

  function receive(text: string): void {
    const message = parseJson(text);
    const fields = 'value' in message && isPlainObject(message.value) ? message.value : {};
    if (fields.type === 'pong') return;
    if (fields.type === 'ask') return void answerQuestion(fields.action);

    const admitted = admit('value' in message ? parseAction(message.value) : message);
    if ('refusal' in admitted) {
      connection.queueReply({ id: salvageID(fields), ok: false, ...admitted });
      return;
    }
    const { action } = admitted;
    game.actions.submit(player, action, (outcome) => connection.queueReply({ id: action.id, ...outcome }));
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
