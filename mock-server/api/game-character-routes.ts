import * as z from 'zod/mini';
import { coded, jsonObjectSchema, label, listOf, text } from '../../src/core/data/schemas.ts';
import { gameApiText } from '../../src/core/messages/english/game-api.ts';
import type { Character } from '../../src/core/people/character.ts';
import type { CharacterRecord, InventoryID } from '../../src/core/state/records.ts';
import type { Model } from '../../src/core/world/model.ts';
import { withinMakersPower } from '../game/accounts/tokens.ts';
import { createForGame, editCharacter, findCharacters, play, stopPlaying } from '../game/driving/characters.ts';
import { requireCharacter } from '../game/driving/holdings.ts';
import { pageOf } from '../game/driving/lua-pages.ts';
import * as lua from '../game/events/lua-values.ts';
import type { Game } from '../game/game.ts';
import type { TokenActor } from '../game/kernel/actor.ts';
import { characterDetail, characterPage, placeList } from './replies/game.ts';
import type { Routes } from './routes.ts';

const MOST_CHARACTERS = 1000;

// A string only: a 64-bit SteamID that went through a JSON number has lost its last digits.
const identity = label(100);
const groups = lua.optional(listOf(lua.name, 1000));

const characterQuery = lua.query({
  identity: z.optional(identity),
  externalID: z.optional(lua.name),
  after: z.optional(lua.int(0, Number.MAX_SAFE_INTEGER)),
  limit: z.optional(lua.int(1, MOST_CHARACTERS)),
});

const creation = z.strictObject({
  identity,
  name: text(200),
  faction: lua.optional(lua.name),
  class: lua.text(100),
  externalID: lua.optional(lua.name),
});

const edit = z.strictObject({
  name: lua.text(200),
  desc: lua.text(1000),
  faction: lua.optional(lua.name),
  class: lua.text(100),
  flags: lua.optional(text(200).check(z.regex(/^[a-zA-Z\d]*$/, coded(gameApiText.lettersOnly())))),
  whitelists: groups,
  classWhitelists: groups,
  place: lua.optional(lua.name),
  data: lua.optional(lua.table(jsonObjectSchema)),
});

/** The game API's characters. */
export function gameCharacterRoutes(routes: Routes, { kernel, model, commands }: Game): void {
  function write(actor: TokenActor, type: string, needs: InventoryID[], work: () => Character) {
    return kernel.write(actor, type, needs, () => describeInFull(withinMakersPower(commands, model, actor, work)));
  }

  function change(actor: TokenActor, type: string, id: string, work: (character: Character) => void) {
    return write(actor, type, characterAt(id).inventoryIDs, () => {
      // Asked again, since it may have been deleted while its inventories were loading.
      const character = characterAt(id);
      work(character);
      return character;
    });
  }

  const characterAt = (id: string) => requireCharacter(model, /^\d+$/.test(id) ? Number(id) : 0);

  routes.token(
    'GET /game/characters',
    { summary: 'Lists characters in order of id.', query: characterQuery, reply: characterPage },
    ({ query }) =>
      kernel.read([], () => {
        const found = findCharacters(model, query);
        const limit = query.limit ?? MOST_CHARACTERS;
        const { page, next } = pageOf(
          found,
          (record) => describe(model, record),
          ({ id }) => id,
          limit,
        );
        return { characters: page, next };
      }),
  );
  routes.token(
    'POST /game/characters',
    {
      summary: 'Makes a character, and their account if need be. The same `externalID` again gives the same one.',
      body: creation,
      reply: characterDetail,
    },
    ({ actor, body }) => {
      const [known] = body.externalID === undefined ? [] : findCharacters(model, { externalID: body.externalID });
      const needs = model.character(known?.id ?? 0)?.inventoryIDs ?? [];
      return write(actor, 'createCharacter', needs, () => createForGame(model, body));
    },
  );
  routes.token('GET /game/characters/:id', { summary: 'One character.', reply: characterDetail }, ({ param }) =>
    kernel.read(characterAt(param('id')).inventoryIDs, () => describeInFull(characterAt(param('id')))),
  );
  routes.token(
    'PUT /game/characters/:id',
    { summary: 'Changes the fields that are given.', body: lua.table(edit), reply: characterDetail },
    ({ actor, body, param }) =>
      change(actor, 'gameCharacter', param('id'), (character) => editCharacter(character, body)),
  );
  routes.token(
    'POST /game/characters/:id/play',
    { summary: 'Makes this the character that their player is playing.', reply: characterDetail },
    ({ actor, param }) => change(actor, 'switchCharacter', param('id'), play),
  );
  routes.token(
    'DELETE /game/characters/:id/play',
    { summary: 'Leaves their player with no character, if it was this one.', reply: characterDetail },
    ({ actor, param }) => change(actor, 'switchCharacter', param('id'), stopPlaying),
  );
  routes.token('GET /game/places', { summary: 'Lists the places.', reply: placeList }, () =>
    kernel.read([], () => ({ places: model.tables.place.all().map(({ id, name }) => ({ id, name })) })),
  );
}

function describe({ tables }: Model, record: CharacterRecord) {
  const { id, externalID = null, name, faction, money, inventory, playerID } = record;
  const { identity = null, characterID } = tables.player.get(playerID) ?? {};
  const membership = { faction, class: record.class ?? null };
  return {
    id,
    externalID,
    identity,
    name,
    ...membership,
    money,
    inventory,
    player: playerID,
    isPlayed: characterID === id,
  };
}

function describeInFull({ world: model, record, armor }: Character) {
  const { desc, flags, classWhitelists, placeID: place, health, data = {} } = record;
  const whitelists = model.tables.player.get(record.playerID)?.whitelists ?? [];
  return { ...describe(model, record), desc, flags, whitelists, classWhitelists, place, health, armor, data };
}
