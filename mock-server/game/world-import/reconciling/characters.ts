import { jsonEqual } from '../../../../src/core/data/json.ts';
import { findingText, importedThing, wentTo } from '../../../../src/core/messages/english/findings.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import type { Character } from '../../../../src/core/people/character.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import type { CharacterRecord, OriginRecord } from '../../../../src/core/state/records.ts';
import { externalKey } from '../../../../src/core/state/tables.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { accountFor } from '../../accounts/sign-in-links.ts';
import { insertCharacter, putCharacterAway } from '../../characters/characters.ts';
import { deleteRecords } from '../../characters/deleting.ts';
import type { CharacterHolding, WantedCharacter } from '../layout/holdings.ts';
import type { Run } from '../run.ts';
import { type About, checksumsOf, differsFrom, goesWithGame, mergeAspects, staysDeleted } from './aspects.ts';
import type { Batch } from './batch.ts';
import { Contents } from './items/contents.ts';
import { countMoney, shapeOf, withShape } from './shapes.ts';

type Aspects = ReturnType<typeof aspectsOf>;

/** The one that an earlier import made, or else the one that the game has made through the API for the same account. */
export function findCharacter(
  { parts, origins }: Run,
  holding: CharacterHolding,
  taken: Set<unknown>,
): CharacterRecord | undefined {
  const { tables } = parts.model;
  const origin = origins.get('character', holding.id);
  if (origin) return tables.character.get(origin.target);
  const isTheirs = ({ id, playerID }: CharacterRecord) =>
    !taken.has(id) && tables.player.get(playerID)?.identity === holding.character.identity;
  return tables.character.group(externalKey(holding.id)).find(isTheirs);
}

/** Inside an action. Undefined if they have been deleted here, and stay so. */
export function reconcileCharacter(
  batch: Batch,
  holding: CharacterHolding,
  known: CharacterRecord | undefined,
): CharacterRecord | undefined {
  const { run } = batch;
  const { model } = run.parts;
  const thing = importedThing.character({ name: holding.character.name, id: holding.id });
  const about: About = { kind: 'characters', thing, subject: { character: holding.id } };
  const origin = run.origins.meet('character', holding.id);
  const here = known && model.character(known.id);
  if (origin && !here && staysDeleted(run, about)) {
    countMoney(run, 'kept', holding.character);
    return undefined;
  }

  const { record } = here ? update(run, about, holding, here, origin) : create(batch, holding);
  const contents = contentsOf(batch, record, run.origins.idOf('character', holding.id));
  contents.reconcile(record.inventory, holding.inventory);
  contents.reconcile(record.overflow, holding.overflow);
  if (!holding.overflow.isPartial) contents.settleAbsent();
  return record;
}

/** Inside an action: for one whom the game no longer has. `isEntangled` if they own more than an import gave them. */
export function removeCharacter(
  batch: Batch,
  origin: OriginRecord,
  character: Character,
  isEntangled: boolean,
): boolean {
  const { model } = batch.run.parts;
  const { record } = character;
  const contents = contentsOf(batch, record, origin.id);
  for (const id of [record.inventory, record.overflow]) contents.clear(id);
  contents.settleAbsent();

  const holdsMore = character.inventoryIDs.some((id) => model.tables.item.countIn(id) > 0);
  const isChanged = holdsMore || isEntangled || differsFrom(origin.checksums, aspectsOf(model, record));
  const about: About = { kind: 'characters', thing: importedThing.character({ name: record.name }) };
  if (!goesWithGame(batch.run, about, isChanged)) return false;
  contents.clear(record.equipment);
  deleteRecords(model.player(record.playerID) as Player, character);
  return true;
}

function contentsOf(batch: Batch, { name, overflow }: CharacterRecord, originID: string): Contents {
  const spill = { id: overflow, went: wentTo.overflow({ name }) };
  return new Contents(batch, { originID, name: importedThing.pockets({ name }), spill });
}

function create({ run, facts }: Batch, holding: CharacterHolding): Character {
  const { model } = run.parts;
  const { identity, name, desc, standing, money, flags, classWhitelists, data } = holding.character;
  const player = accountFor(model, identity);
  const fields = {
    name,
    desc,
    money,
    icon: 'person',
    placeID: facts.home.id,
    model: { path: holding.character.model },
  };
  const externalID = freeExternalID(run, holding);
  const character = insertCharacter(player, standing, { ...fields, externalID }, holding.inventory);
  // One body for all its members saves memory.
  character.update({ body: standing.body, flags, classWhitelists, ...(Object.keys(data).length > 0 && { data }) });
  if (player.record.characterID === null) model.put('player', { ...player.record, characterID: character.id });

  run.origins.keep(
    'character',
    holding.id,
    character.id,
    checksumsOf(wantedAspects(holding.character, shapeOf(holding.inventory))),
  );
  run.report.count('characters', 'added');
  countMoney(run, 'placed', character.record);
  countMoney(run, 'placed', model.inventory(character.record.inventory)?.data);
  return character;
}

/** Two servers may have the same id for different people, and the game API must find only one by it. */
function freeExternalID({ parts, snapshot, report }: Run, { id, character }: CharacterHolding): string {
  if (parts.model.tables.character.countIn(externalKey(id)) === 0) return id;
  const renamed = `${snapshot.source}:${id}`;
  report.find('repeatedRow', findingText.takenID({ name: character.name, id, renamed }), { character: id });
  return renamed;
}

function update(
  run: Run,
  about: About,
  holding: CharacterHolding,
  character: Character,
  origin?: OriginRecord,
): Character {
  const { model } = run.parts;
  const pockets = model.tables.inventory.get(character.record.inventory) ?? refuse('unavailable');
  const here = aspectsOf(model, character.record);
  const game = wantedAspects(holding.character, shapeOf(holding.isUnlisted ? pockets : holding.inventory));
  // Of one that the game has made through the API, only the money can have been earned here.
  const base = origin?.checksums ?? checksumsOf({ money: model.settings.config.startingMoney });
  const { values, checksums, kept } = mergeAspects(run, about, { base, here, game });

  const { identity, membership, shape, data, model: path, ...fields } = values;
  const { standing } = holding.character;
  const isTransferred = !jsonEqual(membership, here.membership);
  if (identity !== here.identity) changeAccount(character, accountFor(model, identity));
  if (!jsonEqual(values, here)) character.update(fields);
  if (path !== here.model) character.update({ model: { path } });
  if (!jsonEqual(data, here.data)) character.update({ data });
  if (isTransferred) {
    const { faction, body } = standing;
    const health = Math.min(character.health, body.health.value);
    character.update({ faction: faction.uniqueID, class: standing.class?.uniqueID, body, health });
  }
  if (isTransferred || !jsonEqual(shape, here.shape)) {
    // With the size that is due as given, a different one counts as the character's own, and is not resized.
    model.put('inventory', {
      ...withShape(pockets, shape),
      ...(!kept.includes('membership') && { given: standing.pockets }),
    });
  }

  run.origins.keep('character', holding.id, character.id, checksums);
  if (kept.includes('money')) countMoney(run, 'kept', game);
  else countMoney(run, 'placed', character.record);
  if (kept.includes('shape')) countMoney(run, 'kept', game.shape);
  else if (!holding.isUnlisted) countMoney(run, 'placed', model.tables.inventory.get(pockets.id)?.data);
  return character;
}

function changeAccount(character: Character, to: Player): void {
  const from = character.world.player(character.record.playerID) as Player;
  if (from.getChar() === character) putCharacterAway(from);
  character.update({ playerID: to.id });
}

function aspectsOf({ tables }: Model, record: CharacterRecord) {
  const { name, desc, classWhitelists, flags, money, data = {} } = record;
  const pockets = tables.inventory.get(record.inventory) ?? refuse('unavailable');
  const identity = tables.player.get(record.playerID)?.identity ?? '';
  const membership = [record.faction, record.class ?? ''];
  return {
    identity,
    name,
    desc,
    model: record.model.path,
    membership,
    classWhitelists,
    flags,
    money,
    data,
    shape: shapeOf(pockets),
  };
}

function wantedAspects({ standing, ...fields }: WantedCharacter, shape: Aspects['shape']): Aspects {
  return { ...fields, membership: [standing.faction.uniqueID, standing.class?.uniqueID ?? ''], shape };
}
