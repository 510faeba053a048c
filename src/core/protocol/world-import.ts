import type { Finding, FindingKind } from '../snapshot/findings.ts';
import type { ImportRequest, PortedKind } from './porting.ts';

// What an import of a whole server is given beside its snapshot, and what it answers. `import-world --json` prints the report.

/** The type of its ledger entries. */
export const WORLD_IMPORT = 'importWorld';

/** A server's definitions, already compared with the world's. */
export interface ReviewedDefinitions extends Pick<ImportRequest, 'source' | 'definitions'> {
  /** Those that differ here, and are left as they are. */
  kept: { kind: PortedKind; name: string; definedInCode?: boolean }[];
  /** How many the world has already. */
  same: number;
}

export const COUNTED_KINDS = ['definitions', 'accounts', 'characters', 'storage', 'shops', 'items'] as const;
export type CountedKind = (typeof COUNTED_KINDS)[number];

/** `kept` has been changed here, and is left so. `removed` is gone from the game. */
export const OUTCOMES = ['added', 'updated', 'same', 'kept', 'removed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Totals {
  stacks: number;
  /** The sum of the stacks' quantities. */
  items: number;
  money: number;
}

/** So many of each kind are listed. All are counted. */
export const MOST_FINDINGS_LISTED = 10_000;

export interface WorldImportReport {
  source: string;
  isDryRun: boolean;
  counts: Record<CountedKind, Record<Outcome, number>>;
  /** What was read is what was placed, and what was kept out because it has been changed here. */
  totals: Record<'read' | 'placed' | 'kept', Totals>;
  findingCounts: Partial<Record<FindingKind, number>>;
  findings: Finding[];
}
