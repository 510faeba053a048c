import type { Message } from '../../../src/core/messages/message.ts';
import type { CountedKind, Outcome, Totals, WorldImportReport } from '../../../src/core/protocol/world-import.ts';
import { COUNTED_KINDS, MOST_FINDINGS_LISTED, OUTCOMES } from '../../../src/core/protocol/world-import.ts';
import {
  FINDING_KINDS,
  type Finding,
  type FindingKind,
  finding,
  type Subject,
} from '../../../src/core/snapshot/findings.ts';

/** The most exact first. */
const SUBJECTS = ['item', 'inventory', 'character'] as const;

const noTotals = (): Totals => ({ stacks: 0, items: 0, money: 0 });

/** Gathers what an import has to say. */
export class Report {
  readonly totals = { read: noTotals(), placed: noTotals(), kept: noTotals() };
  readonly #counts = tableOf(COUNTED_KINDS, () => tableOf(OUTCOMES, () => 0));
  readonly #findings = tableOf(FINDING_KINDS, () => ({ count: 0, listed: [] as Finding[] }));
  /** Those that are still to be told their inventory, by the id of what they are about. */
  readonly #unclaimed = tableOf(SUBJECTS, () => new Map<string, Finding[]>());
  #gathered: Finding[] | undefined;

  count(kind: CountedKind, outcome: Outcome, amount = 1): void {
    this.#counts[kind][outcome] += amount;
  }

  countStack(total: keyof Report['totals'], quantity: number): void {
    this.totals[total].stacks++;
    this.totals[total].items += quantity;
  }

  /** Returns the finding, so that its inventory can be filled in later. Past the limit it is only counted. */
  find(kind: FindingKind, text: Message, subject?: Subject): Finding | undefined {
    const found = this.#findings[kind].listed.length < MOST_FINDINGS_LISTED ? finding(kind, text, subject) : undefined;
    this.#add(kind, found);
    return found;
  }

  passOn(found: Finding): void {
    this.#add(found.kind, this.#findings[found.kind].listed.length < MOST_FINDINGS_LISTED ? { ...found } : undefined);
  }

  /** For whoever lays that thing out: what has been found about it so far. */
  claim(subject: keyof Subject, id: string): Finding[] {
    const found = this.#unclaimed[subject].get(id) ?? [];
    this.#unclaimed[subject].delete(id);
    return found;
  }

  /** Adds to `findings` whatever is found while `work` runs. */
  gatherInto<Result>(findings: Finding[], work: () => Result): Result {
    this.#gathered = findings;
    try {
      return work();
    } finally {
      this.#gathered = undefined;
    }
  }

  finish(source: string, isDryRun: boolean): WorldImportReport {
    const kinds = FINDING_KINDS.filter((kind) => this.#findings[kind].count > 0);
    return {
      source,
      isDryRun,
      counts: this.#counts,
      totals: this.totals,
      findingCounts: Object.fromEntries(kinds.map((kind) => [kind, this.#findings[kind].count])),
      findings: kinds.flatMap((kind) => this.#findings[kind].listed),
    };
  }

  #add(kind: FindingKind, found: Finding | undefined): void {
    this.#findings[kind].count++;
    if (!found) return;
    this.#findings[kind].listed.push(found);
    this.#gathered?.push(found);
    const subject = SUBJECTS.find((one) => found[one] !== undefined);
    if (!subject) return;
    const [unclaimed, id] = [this.#unclaimed[subject], found[subject] as string];
    if (!unclaimed.has(id)) unclaimed.set(id, []);
    unclaimed.get(id)?.push(found);
  }
}

function tableOf<Key extends string, Value>(keys: readonly Key[], make: () => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, make()])) as Record<Key, Value>;
}
