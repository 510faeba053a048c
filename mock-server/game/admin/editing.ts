import type { FieldsOf, Kind } from '../../../src/core/admin/schemas.ts';
import { DEFINITION_SCHEMAS, ID_SCHEMAS } from '../../../src/core/admin/schemas.ts';
import { copyJsonObject, jsonEqual } from '../../../src/core/data/json.ts';
import type { Checked } from '../../../src/core/data/validation.ts';
import { check, faultAt, faultOf } from '../../../src/core/data/validation.ts';
import { faultText } from '../../../src/core/messages/english/faults.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Definition, Page } from '../../../src/core/protocol/admin.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import type { DefinitionKind, Edit } from './kind.ts';
import { accountKind, rolesKind } from './kinds/accounts.ts';
import { containerKind } from './kinds/containers.ts';
import { groupKind } from './kinds/groups.ts';
import { itemKind } from './kinds/items.ts';
import { placeKind } from './kinds/places.ts';
import { rulesKind } from './kinds/rules.ts';
import { settingsKind } from './kinds/settings.ts';
import { shopKind } from './kinds/shops.ts';
import { storageKind } from './kinds/storage.ts';
import { pageOf, type Search } from './listing.ts';
import { type AdminParts, writeAsAdmin } from './parts.ts';

const KINDS: { [K in Kind]: DefinitionKind<FieldsOf<K>> } = {
  factions: groupKind('faction'),
  classes: groupKind('class'),
  items: itemKind,
  storage: storageKind,
  containers: containerKind,
  rules: rulesKind,
  shops: shopKind,
  places: placeKind,
  settings: settingsKind,
  accounts: accountKind,
  roles: rolesKind,
};

export const kindOf = (kind: Kind) => KINDS[kind] as DefinitionKind<unknown>;

export interface EditRequest {
  id: string;
  /** The fields as the admin loaded them, or null for a new one. Saving over anything else is a conflict. */
  base: unknown;
  /** The admin has seen what it affects. */
  confirmed?: boolean;
}

/** Not in a `read`, which would hold the game still for as long as a long list takes. */
export async function listDefinitions(parts: AdminParts, kind: Kind, search: Search): Promise<Page> {
  return pageOf(await kindOf(kind).list(parts, search.filter), search);
}

export function readDefinition(parts: AdminParts, kind: Kind, id: string): Promise<Definition> {
  return parts.kernel.read(kindOf(kind).needs?.(parts, id) ?? [], () => definitionOf(parts, kind, id));
}

function definitionOf(parts: AdminParts, kind: Kind, id: string): Definition {
  return { id, ...(kindOf(kind).read(parts, id) ?? refuse('notFound')) };
}

/** An edit that has looked up what it needs, and can now run inside an action. */
export interface PreparedEdit {
  id: string;
  needs: InventoryID[];
  /** Returns the id, if the server has made one up. */
  apply(warn: (text: Message) => void): unknown;
}

export async function saveDefinition(
  parts: AdminParts,
  actor: PlayerActor,
  kind: Kind,
  request: EditRequest,
  input: unknown,
): Promise<Definition> {
  const edit = await prepareSave(parts, actor.player, kind, request, input);
  return writeAsAdmin(parts, actor, entryTypeOf(kind), edit.needs, () => {
    const madeID = applyIfConfirmed(edit, request.confirmed);
    return definitionOf(parts, kind, typeof madeID === 'string' ? madeID : edit.id);
  });
}

export async function prepareSave(
  parts: AdminParts,
  admin: Player | undefined,
  kind: Kind,
  request: EditRequest,
  input: unknown,
) {
  const fields = orBadRequest(check<unknown>(DEFINITION_SCHEMAS[kind], input));
  const idSchema = request.base === null ? ID_SCHEMAS[kind] : undefined;
  const id = idSchema ? orBadRequest(check(idSchema, request.id), 'id') : request.id;
  const save = (edit: Edit<unknown>) => kindOf(kind).save(edit, copyJsonObject(fields, 'fields'));
  return prepare(parts, admin, kind, { ...request, id, fields }, save);
}

export async function removeDefinition(
  parts: AdminParts,
  actor: PlayerActor,
  kind: Kind,
  request: EditRequest,
  heir?: string,
) {
  const { remove } = kindOf(kind);
  if (!remove) refuse('badRequest', { detail: faultText.notDeletable({ kind }) });
  const edit = await prepare(parts, actor.player, kind, request, (one) =>
    one.old ? remove(one, heir) : refuse('notFound'),
  );
  await writeAsAdmin(parts, actor, entryTypeOf(kind), edit.needs, () => {
    applyIfConfirmed(edit, request.confirmed);
  });
}

async function prepare(
  parts: AdminParts,
  admin: Player | undefined,
  kind: Kind,
  { id, base, fields }: EditRequest & { fields?: unknown },
  work: (edit: Edit<unknown>) => unknown,
): Promise<PreparedEdit> {
  const survey = (await kindOf(kind).survey?.(parts, id, fields)) ?? { inventories: [] };
  return {
    id,
    needs: [...(kindOf(kind).needs?.(parts, id) ?? []), ...survey.inventories],
    apply(warn) {
      const current = kindOf(kind).read(parts, id);
      if (current && base === null) refuse('idTaken', { id });
      if (current?.definedInCode) refuse('definedInCode');
      // Through JSON, as the admin got it.
      const theirs = JSON.parse(JSON.stringify(current?.fields ?? null));
      if (!jsonEqual(theirs, base)) refuse('changedMeanwhile', { theirs });
      return work({ parts, admin, id, old: current?.fields, survey, warn });
    },
  };
}

/** The edit is really carried out to learn what it affects, and unwound if the admin has yet to confirm that. */
function applyIfConfirmed({ apply }: PreparedEdit, isConfirmed: boolean | undefined): unknown {
  const affects: Message[] = [];
  const result = apply((text) => affects.push(text));
  if (affects.length > 0 && !isConfirmed) refuse('needsConfirmation', { affects });
  return result;
}

function entryTypeOf(kind: Kind): string {
  return `edit${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
}

function orBadRequest<Value>(checked: Checked<Value>, field?: string): Value {
  if ('value' in checked) return checked.value;
  return refuse('badRequest', { detail: field ? faultAt(field, faultOf(checked.problem).message) : checked.problem });
}
