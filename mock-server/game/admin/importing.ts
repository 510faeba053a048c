import { KIND_PRIVILEGES } from '../../../src/core/admin/schemas.ts';
import type { DeclaredRule } from '../../../src/core/inventory/declared-rules.ts';
import { GridInv } from '../../../src/core/inventory/grid-inv.ts';
import { openPanel } from '../../../src/core/inventory/panels.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import { Refused, refuse } from '../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../src/core/people/privileges.ts';
import type { ImportRequest, PortingWorld } from '../../../src/core/protocol/porting.ts';
import { PORTED_KINDS, SAMPLE_CRATE } from '../../../src/core/protocol/porting.ts';
import { counted } from '../../../src/core/text/counted.ts';
import { insertInventory, stageInventory } from '../inventories/creating.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import { placeContainer } from '../places/places.ts';
import type { PreparedEdit } from './editing.ts';
import { kindOf, prepareSave } from './editing.ts';
import { dataAndCode } from './kind.ts';
import type { AdminParts } from './parts.ts';

const SAMPLE_GRID = { w: 8, h: 14 };
const MOST_SAMPLES = 60;

/** Every definition that an import can meet and an export can hold. */
export function portingWorld(parts: AdminParts): Promise<PortingWorld> {
  const { catalogue, tables } = parts.model;
  const shops = tables.shop.all().map(({ id }) => id);
  return parts.kernel.read(shops, () => ({
    definitions: PORTED_KINDS.flatMap((kind) =>
      kindOf(kind)
        .list(parts, undefined)
        .flatMap(({ id }) => {
          const { fields, definedInCode } = kindOf(kind).read(parts, id) ?? {};
          return fields ? { kind, id, fields, definedInCode } : [];
        }),
    ),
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
export async function applyImport(parts: AdminParts, actor: PlayerActor, request: ImportRequest): Promise<void> {
  const admin = actor.player;
  const { source, withSamples, confirmed } = request;
  const definitions = request.definitions.toSorted(
    (a, b) => PORTED_KINDS.indexOf(a.kind) - PORTED_KINDS.indexOf(b.kind),
  );
  for (const { kind } of definitions) requirePrivilege(admin, KIND_PRIVILEGES[kind]);
  if (withSamples) requirePrivilege(admin, 'editInventories');

  const edits: (PreparedEdit & { name: string })[] = [];
  for (const { kind, id, base, fields } of definitions) {
    const name = `${String(fields.name ?? id)} (${kind})`;
    edits.push({
      name,
      ...(await prepareSave(parts, admin, kind, { id, base }, fields).catch((error) => blame(name, error))),
    });
  }

  const run = () => {
    const affects: string[] = [];
    for (const { name, apply } of edits) {
      try {
        apply((text) => affects.push(`${name}: ${text}`));
      } catch (error) {
        blame(name, error);
      }
    }
    if (affects.length > 0 && !confirmed) refuse('needsConfirmation', { affects });
    parts.model.put('luaSource', { ...source, at: parts.model.draft.environment.now });
    if (withSamples)
      setDownSamples(
        admin,
        definitions.flatMap(({ kind, id, base }) => (kind === 'items' && !base ? id : [])),
      );
    parts.model.draft.addToMemo({ note: `Imported ${counted(definitions.length, 'definition')} from ${source.name}` });
  };
  await parts.kernel.write(actor, 'import', [...new Set(edits.flatMap(({ needs }) => needs))], run);
}

function blame(name: string, error: unknown): never {
  throw error instanceof Refused ? new Refused(`Nothing was imported. ${name}: ${error.message}`) : error;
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
