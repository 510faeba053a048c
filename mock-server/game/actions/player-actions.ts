import type { Lookups } from '../../../src/core/actions/define.ts';
import { performAction } from '../../../src/core/actions/plan.ts';
import { type Action, rulesOf } from '../../../src/core/actions/registry.ts';
import { Refused, refusal } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../src/core/people/privileges.ts';
import type { Outcome } from '../../../src/core/protocol/socket.ts';
import { createdItemIDs } from '../../../src/core/state/changes.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { RepeatableRequest } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { ownInventoryIDs } from '../presence/visibility.ts';
import { createLookups } from './lookups.ts';

export const MAX_WAITING_ACTIONS = 256;

type Answer = (outcome: Outcome) => void;

interface Prepared {
  needs: InventoryID[];
  work(): unknown;
}

interface Lane {
  /** Resolves when the player's newest action has been planned. */
  tail: Promise<void> | undefined;
  /** Everyone waiting for an answer, by action id. A repeat of an action in flight joins its list. */
  unanswered: Map<string, Answer[]>;
}

/** Runs each player's actions in the order they were sent, and each action id at most once. */
export class PlayerActions {
  readonly #kernel: Kernel;
  readonly #lookups: Lookups;
  /** An idle player keeps their key, since deleting it after every action would leave garbage for a full collection. */
  readonly #lanes = new Map<number, Lane | undefined>();
  #isClosed = false;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
    this.#lookups = createLookups(kernel);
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

  /** Resolves when all that the player has submitted so far has been planned. */
  async planned(player: Player): Promise<void> {
    await this.#lanes.get(player.id)?.tail;
  }

  /** Takes no more, and resolves when everything submitted so far has been planned. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#lanes.values()].map((lane) => lane?.tail));
  }

  async #runAfter(previous: Promise<void> | undefined, player: Player, action: Action, answer: Answer): Promise<void> {
    const { store, log } = this.#kernel;
    try {
      // Asked at once, so that actions which arrive together share a query, and then a commit.
      const receipt = store.readReceipt(player.id, action.id);
      if (previous) await Promise.allSettled([previous, receipt]);
      const firstAnswer = await receipt;
      if (firstAnswer) return answer(firstAnswer);

      await this.#write(player, action, await this.#prepare(player, action), answer);
    } catch (error) {
      log(`The "${action.type}" action of ${player.name} failed`, error);
      answer({ ok: false, refusal: refusal('serverFailed') });
    }
  }

  /** Everything that takes time happens here, so that planning and applying need no `await`. */
  async #prepare(player: Player, action: Action): Promise<Prepared> {
    const rules = rulesOf(action);
    try {
      // Before loading, which an admin's action can ask for any inventory.
      if (rules.privilege) requirePrivilege(player, rules.privilege);
      const facts = rules.gatherFacts ? await rules.gatherFacts(player, action, this.#lookups) : {};
      const needs = [...ownInventoryIDs(player), ...(rules.needs?.(player, action, facts) ?? [])];
      return { needs, work: () => performAction(player, action, facts) };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      // Refused inside the write, so that it gets its receipt like any other answer.
      const refuseAgain = () => {
        throw error;
      };
      return { needs: [], work: refuseAgain };
    }
  }

  /** Resolves once the action is planned, so that the player's next one can share its commit. */
  #write(player: Player, action: Action, { needs, work }: Prepared, answer: Answer): Promise<void> {
    return new Promise((onPlanned, onFailed) => {
      let outcome: Outcome;
      const request: RepeatableRequest = {
        actionID: action.id,
        onPlanned(planned) {
          outcome = planned.ok ? { ok: true, created: createdItemIDs(planned.changes) } : planned;
          onPlanned();
          return { ofAction: { playerID: player.id, actionID: action.id, outcome } };
        },
        onCommit: (isCommitted) => answer(isCommitted ? outcome : { ok: false, refusal: refusal('storeFailed') }),
      };
      // A refusal comes after planning, when this promise is settled already, and is answered by `onCommit`.
      this.#kernel.write({ kind: 'player', player, request }, action.type, needs, work).catch(onFailed);
    });
  }
}
