import { KIND_PRIVILEGES } from '../../../src/core/admin/schemas.ts';
import type { DeclaredRule } from '../../../src/core/inventory/declared-rules.ts';
import { GridInv } from '../../../src/core/inventory/grid-inv.ts';
import { openPanel } from '../../../src/core/inventory/panels.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import { editText } from '../../../src/core/messages/english/edits.ts';
import { noteText } from '../../../src/core/messages/english/notes.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { deny, messageOf, Refused, refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../src/core/people/privileges.ts';
import type { ImportReply, ImportRequest, PortingWorld } from '../../../src/core/protocol/porting.ts';
import { PORTED_KINDS, SAMPLE_CRATE } from '../../../src/core/protocol/porting.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import { inSlices } from '../kernel/event-loop.ts';
import { isFirstFaction } from '../places/first-start.ts';
import { placeContainer } from '../places/places.ts';
import type { PreparedEdit } from './editing.ts';
import { kindOf, prepareSave } from './editing.ts';
import { dataAndCode } from './kind.ts';
import { rowsOf } from './listing.ts';
import { type AdminParts, writeAsAdmin } from './parts.ts';

const SAMPLE_GRID = { w: 8, h: 14 };
const MOST_SAMPLES = 60;

/** Which definition a warning or a refusal is about. */
type Subject = { name: string; kind: string };

/** Every definition that an import can meet and an export can hold. */
export function portingWorld(parts: AdminParts): Promise<PortingWorld> {
  const { catalogue, tables } = parts.model;
  const shops = tables.shop.all().map(({ id }) => id);
  const definitionsOf = async (kind: (typeof PORTED_KINDS)[number]) =>
    rowsOf(await kindOf(kind).list(parts, undefined)).flatMap(({ id }) => {
      const { fields, definedInCode } = kindOf(kind).read(parts, id) ?? {};
      const isPlaceholder = (kind === 'factions' && isFirstFaction(parts.model, id)) || undefined;
      return fields ? { kind, id, fields, definedInCode, isPlaceholder } : [];
    });
  return parts.kernel.read(shops, async () => ({
    definitions: (await Promise.all(PORTED_KINDS.map(definitionsOf))).flat(),
    bases: Object.fromEntries(
      catalogue.baseNames.map((base) => {
        const { functions: _functions, hooks: _hooks, postHooks: _postHooks, ...others } = catalogue.inherit({ base });
        return [base, dataAndCode(others).fields];
      }),
    ),
    sources: tables.luaSource
      .all()
      .map(({ archive: _archive, ...summary }) => summary)
      .sort((a, b) => b.at - a.at),
  }));
}

/** One action, and so one ledger entry, which a revert takes back whole. */
export async function applyImport(parts: AdminParts, actor: PlayerActor, request: ImportRequest): Promise<ImportReply> {
  const admin = actor.player;
  const { source, withSamples, confirmed } = request;
  const definitions = request.definitions.toSorted(
    (a, b) => PORTED_KINDS.indexOf(a.kind) - PORTED_KINDS.indexOf(b.kind),
  );
  for (const { kind } of definitions) requirePrivilege(admin, KIND_PRIVILEGES[kind]);
  if (withSamples) requirePrivilege(admin, 'editInventories');
  if (request.images?.length) requirePrivilege(admin, 'manageImages');
  const images = await parts.images.recordsFor(request.images ?? []);

  const edits: (PreparedEdit & { subject: Subject })[] = [];
  await inSlices(definitions, async (slice) => {
    for (const { kind, id, base, fields } of slice) {
      const subject = { name: String(fields.name ?? id), kind };
      edits.push({
        subject,
        ...(await prepareSave(parts, admin, kind, { id, base }, fields).catch((error) => blame(subject, error))),
      });
    }
  });

  const run = () => {
    const affects: Message[] = [];
    for (const { subject, apply } of edits) {
      try {
        apply((text) => affects.push(editText.ofDefinition({ ...subject, text })));
      } catch (error) {
        blame(subject, error);
      }
    }
    if (affects.length > 0 && !confirmed) refuse('needsConfirmation', { affects });
    const added = parts.images.add(images);
    parts.model.put('luaSource', { ...source, at: parts.model.draft.environment.now });
    if (withSamples)
      setDownSamples(
        admin,
        definitions.flatMap(({ kind, id, base }) => (kind === 'items' && !base ? id : [])),
      );
    const note = noteText.imported({ count: definitions.length, source: source.name });
    parts.model.draft.addToMemo(withEnglish({ note }));
    return { images: added };
  };
  return writeAsAdmin(parts, actor, 'import', [...new Set(edits.flatMap(({ needs }) => needs))], run);
}

function blame(subject: Subject, error: unknown): never {
  if (!(error instanceof Refused)) throw error;
  return deny(editText.notImported({ ...subject, reason: messageOf(error.refusal) }));
}

function setDownSamples(admin: Player, uniqueIDs: string[]): void {
  const model = admin.world;
  const { id, placeID } = characterOf(admin);
  const rules: DeclaredRule[] = [{ kind: 'owner', characters: [id] }];
  const crate = insertInventory(
    stageInventory(model, model.inventoryTypes.get('GridInv'), { name: SAMPLE_CRATE, ...SAMPLE_GRID }, rules),
  );
  const desc = 'One each of some of the imported items, to try.';
  placeContainer(crate, {
    placeID,
    kind: 'container',
    model: 'imported',
    name: SAMPLE_CRATE,
    desc,
    icon: 'cargo-crate',
    exclusive: false,
  });

  const stride = Math.ceil(uniqueIDs.length / MOST_SAMPLES);
  const types = uniqueIDs
    .filter((_, index) => index % stride === 0)
    .map((uniqueID) => model.catalogue.typeOf(uniqueID));
  for (const type of types.sort((a, b) => b.width * b.height - a.width * a.height)) {
    if (crate instanceof GridInv && crate.findFreePosition(type))
      model.draft.attempt(() => crate.add(createItem(model, type, 1)));
  }
  model.draft.attempt(() => openPanel(admin, crate.id));
}
