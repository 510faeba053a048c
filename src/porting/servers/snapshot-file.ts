import { say } from '../../core/messages/message.ts';
import { checkSnapshot, SNAPSHOT_LIMITS, type SnapshotDocument } from '../../core/snapshot/schema.ts';
import { parseJson } from '../../core/text/decode-text.ts';
import { decodeSource } from '../files/decode.ts';
import type { OfferedFile } from '../files/drop.ts';
import { megabytes, PortingError } from '../limits.ts';
import type { DefinitionKind } from '../schema.ts';
import { type Candidate, WORLD_KINDS } from '../world/to-world.ts';
import { type ServerImport, sourceWithoutLua } from './server-import.ts';

/** By its first bytes, in any encoding. No database starts with a bracket. */
export function looksLikeSnapshot(head: Uint8Array): boolean {
  const first = head.find((byte) => byte > 0x20 && byte < 0x80);
  return first === 0x7b || first === 0x5b;
}

export async function readSnapshotFile({ path, size, read }: OfferedFile, codePage?: string): Promise<ServerImport> {
  if (size > SNAPSHOT_LIMITS.fileBytes) {
    throw new PortingError(
      `${path} is larger than ${megabytes(SNAPSHOT_LIMITS.fileBytes)}. Split it into partial snapshots.`,
    );
  }
  const parsed = parseJson(decodeSource(await read(), codePage).text);
  const checked = 'problem' in parsed ? parsed : checkSnapshot(parsed.value);
  if ('problem' in checked)
    throw new PortingError(`${path} cannot be read: ${say(checked.problem).replace(/\p{Cc}+/gu, ' ')}.`);

  const { definitions, ...snapshot } = checked.value;
  const source = sourceWithoutLua(snapshot.source);
  return {
    title: `A snapshot of ${snapshot.source}`,
    snapshot,
    candidates: candidatesOf(definitions),
    source,
    images: [],
  };
}

function candidatesOf(definitions: SnapshotDocument['definitions'] = {}): Candidate[] {
  const kinds: DefinitionKind[] = ['faction', 'class', 'item', 'storage'];
  return kinds.flatMap((definitionKind) => {
    const kind = WORLD_KINDS[definitionKind] as keyof typeof definitions;
    return (definitions[kind] ?? []).map(({ uniqueID, ...given }) => {
      // A faction that does not say that it is open to all is not.
      const fields = { name: uniqueID, ...(kind === 'factions' && { isDefault: false }), ...given };
      const definition = { kind: definitionKind, uniqueID, fields, phraseKeys: {}, kept: [] };
      return { kind, id: kind === 'storage' ? uniqueID.toLowerCase() : uniqueID, fields, definition, notes: [] };
    });
  });
}
