import type { Page } from '../../../../src/core/protocol/admin.ts';
import type { Finding, FindingKind } from '../../../../src/core/snapshot/findings.ts';
import { wordMatcher } from '../../../../src/core/text/fold.ts';
import { inSlices } from '../../kernel/event-loop.ts';

const PAGE_SIZE = 100;
const FINDINGS_PER_SLICE = 2000;

export interface FindingSearch {
  kind?: FindingKind;
  q?: string;
  from?: number;
}

export async function pageOfFindings(
  findings: Finding[],
  { kind, q = '', from = 0 }: FindingSearch,
): Promise<Page<Finding>> {
  const ofKind = kind ? findings.filter((finding) => finding.kind === kind) : findings;
  const found = q.trim() ? await search(ofKind, q) : ofKind;
  const end = from + PAGE_SIZE;
  return { rows: found.slice(from, end), total: found.length, next: end < found.length ? end : undefined };
}

/** By their words, and by the game's ids of what they are about. */
async function search(findings: Finding[], query: string): Promise<Finding[]> {
  const matches = wordMatcher(query);
  const isFound = ({ text, item, inventory, character }: Finding) =>
    matches([text, item, inventory, character].join(' '));
  const found: Finding[] = [];
  await inSlices(findings, (slice) => found.push(...slice.filter(isFound)), FINDINGS_PER_SLICE);
  return found;
}
