import type { Facts } from '../../../src/core/actions/define.ts';
import { type Plan, plan } from '../../../src/core/actions/plan.ts';
import { type Action, rulesOf } from '../../../src/core/actions/registry.ts';
import { type Refusal, Refused, refusal } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../src/core/people/privileges.ts';
import type { Outcome } from '../../../src/core/protocol/socket.ts';
import { createdItemIDs } from '../../../src/core/state/changes.ts';
import type { Game } from '../game.ts';
import { ownInventoryIDs } from '../presence/presence.ts';
import { factsForUndo } from './undo-facts.ts';

export const MAX_WAITING_ACTIONS = 256;

type Answer = (outcome: Outcome) => void;

interface Lane {
  /** Resolves when the player's newest action has been planned. */
  tail: Promise<void> | undefined;
  /** Everyone waiting for an answer, by action id. A repeat of an action in flight joins its list. */
  unanswered: Map<string, Answer[]>;
}

/** Runs each player's actions in the order they were sent, and each action id at most once. */
export class PlayerActions {
  readonly #game: Game;
  /** An idle player keeps their key, since deleting it after every action would leave garbage for a full collection. */
  readonly #lanes = new Map<number, Lane | undefined>();
  #isClosed = false;

  constructor(game: Game) {
    this.#game = game;
  }

  /** `answer` is a callback so that it runs in the same turn as the broadcast of the action's changes. */
  submit(player: Player, action: Action, answer: Answer): void {
    if (this.#isClosed) {
      answer({ ok: false, refusal: refusal('storeFailed') });
      return;
    }
    const lane = this.#lanes.get(player.id) ?? { tail: undefined, unanswered: new Map<string, Answer[]>() };
    this.#lanes.set(player.id, lane);

    const inFlight = lane.unanswered.get(action.id);
    if (lane.unanswered.size >= MAX_WAITING_ACTIONS || (inFlight?.length ?? 0) >= MAX_WAITING_ACTIONS) {
      answer({ ok: false, refusal: refusal('tooBusy') });
      return;
    }
    lane.unanswered.set(action.id, [...(inFlight ?? []), answer]);
    if (inFlight) return;

    const answerAll: Answer = (outcome) => {
      const answers = lane.unanswered.get(action.id) ?? [];
      lane.unanswered.delete(action.id);
      if (lane.unanswered.size === 0) this.#lanes.set(player.id, undefined);
      for (const send of answers) send(outcome);
    };
    lane.tail = this.#runAfter(lane.tail, player, action, answerAll);
  }

  /** Takes no more, and resolves when everything submitted so far has been planned. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#lanes.values()].map((lane) => lane?.tail));
  }

  async #runAfter(previous: Promise<void> | undefined, player: Player, action: Action, answer: Answer): Promise<void> {
    const { store, pipeline, log } = this.#game;
    try {
      // Asked at once, so that actions which arrive together share a query, and then a commit.
      const receipt = store.readReceipt(player.id, action.id);
      if (previous) await Promise.allSettled([previous, receipt]);
      const firstAnswer = await receipt;
      if (firstAnswer) return answer(firstAnswer);

      const prepared = await this.#prepare(player, action);
      const waiting = pipeline.admit(() => this.#planAndStage(player, action, prepared, answer));
      if (waiting) await waiting;
    } catch (error) {
      log(`The "${action.type}" action of ${player.name} failed`, error);
      answer({ ok: false, refusal: refusal('serverFailed') });
    }
  }

  /** Everything that takes time happens here, so that planning and applying need no `await`. */
  async #prepare(player: Player, action: Action): Promise<Facts | Refusal> {
    const { loader } = this.#game;
    try {
      // Before loading, which an admin's action can ask for any inventory.
      const { privilege } = rulesOf(action);
      if (privilege) requirePrivilege(player, privilege);
      const gathering = this.#gatherFacts(player, action);
      const facts = gathering instanceof Promise ? await gathering : gathering;
      const needs = [...ownInventoryIDs(player), ...(rulesOf(action).needs?.(player, action, facts) ?? [])];
      if (!loader.isReady(needs)) await loader.ensure(needs);
      return facts;
    } catch (error) {
      if (error instanceof Refused) return error.refusal;
      throw error;
    }
  }

  #gatherFacts(player: Player, action: Action): Facts | Promise<Facts> {
    if (action.type === 'open' || action.type === 'lock') return this.#game.locks.factsFor(player, action);
    return action.type === 'undo' ? factsForUndo(this.#game, player, action.action) : {};
  }

  #planAndStage(player: Player, action: Action, prepared: Facts | Refusal, answer: Answer): void {
    const draft = this.#game.createDraft();
    const planned: Plan = 'code' in prepared ? { ok: false, refusal: prepared } : plan(player, action, draft, prepared);
    if (!planned.ok) {
      if ('error' in planned) {
        this.#game.log(`A rule or hook failed on "${action.type}" by ${player.name}`, planned.error);
      }
      draft.rejectJoined(new Refused(planned.refusal));
    }

    const outcome: Outcome = planned.ok
      ? { ok: true, created: createdItemIDs(planned.changes) }
      : { ok: false, refusal: planned.refusal };
    this.#game.pipeline.stage({
      at: draft.environment.now,
      playerID: player.id,
      actionID: action.id,
      type: action.type,
      changes: planned.ok ? planned.changes : [],
      memo: planned.ok ? draft.memo : {},
      notices: planned.ok ? draft.notices : [],
      receipt: { playerID: player.id, actionID: action.id, outcome },
      reply: (committed) => answer(committed ? outcome : { ok: false, refusal: refusal('storeFailed') }),
      settle: (committed) => draft.settleJoined(committed),
    });
  }
}
