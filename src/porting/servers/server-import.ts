import type { CheckedImage } from '../../core/images/checking.ts';
import { type ImportRequest, NO_FRAMEWORK, type PortingWorld } from '../../core/protocol/porting.ts';
import type { ReviewedDefinitions } from '../../core/protocol/world-import.ts';
import type { Snapshot } from '../../core/snapshot/snapshot.ts';
import { importRequest, review, takenOf } from '../world/review.ts';
import type { Candidate } from '../world/to-world.ts';
import type { FoundServer } from './server-reader.ts';

/** All that has been read of a game server. None of it is stored yet. */
export interface ServerImport {
  /** Such as "Helix, with the schema hl2rp". */
  title: string;
  /** What else could have been read. A snapshot has none. */
  choices?: { schemas: FoundServer['schemas']; languages: string[] };
  snapshot: Snapshot;
  candidates: Candidate[];
  /** What is kept of the definitions. */
  source: Omit<ImportRequest['source'], 'applied'>;
  images: CheckedImage[];
}

/** For definitions that have no Lua. It is kept only so that the next import can tell which were edited. */
export function sourceWithoutLua(name: string): ServerImport['source'] {
  return { id: name, name, framework: NO_FRAMEWORK, archive: '' };
}

/** Undefined if there are none. One that differs here is kept, unless it is as an import left it. */
export function reviewDefinitions(
  { candidates, source }: Pick<ServerImport, 'candidates' | 'source'>,
  world: PortingWorld,
  overwrite: boolean,
): ReviewedDefinitions | undefined {
  if (candidates.length === 0) return undefined;
  const reviewed = review(source.id, candidates, world);
  const taken = takenOf(reviewed, new Map(overwrite ? reviewed.map(({ key }) => [key, true]) : []));
  const differing = reviewed.filter(({ status }) => status !== 'same');
  return {
    // The server stands new shops where the characters are.
    ...importRequest({ source, reviewed, taken, world, placeID: '' }),
    kept: differing
      .filter((one) => !taken.has(one))
      .map(({ kind, id, fields, current }) => ({
        kind,
        name: String(fields.name ?? id),
        definedInCode: current?.definedInCode,
      })),
    same: reviewed.length - differing.length,
  };
}
