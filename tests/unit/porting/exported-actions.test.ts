import { describe, expect, it } from 'vitest';
import { TARGETS } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { itemGame } from '../../support/item-game.ts';
import { GAME, runLua } from '../../support/lua.ts';
import { importFiles } from '../../support/schemas.ts';

const made = (uniqueID, fields) => ({ kind: 'item', uniqueID, fields, phraseKeys: {}, kept: [] });
const GIFTS = [made('cork', { name: 'Cork' }), made('nail', { name: 'Nail', isStackable: true, maxQuantity: 2 })];

describe.each(TARGETS)('in %s', (to) => {
  const stacks = to === 'nutscript' || to === 'lilia';

  function resultOf({ files, homes, report }) {
    const path = homes.get('item:tonic');
    const reasons = report.files.find(({ result }) => result === path).notes.map(({ reason }) => reason);
    return { files, text: files.get(path), reasons, play: (lua) => runLua(GAME, itemGame(to), files.get(path), lua) };
  }

  function exported(action, fields = {}) {
    const tonic = made('tonic', {
      name: 'Tonic',
      ...fields,
      declaredActions: [{ key: 'end', label: '"Go"', ...action }],
    });
    return resultOf(exportSchema({ to, definitions: [tonic, ...GIFTS], folderName: 'x' }));
  }

  it('an action has its label, health and armour, and uses the item up only if it says so', () => {
    const outcome = 'use("end") return {ITEM.functions["end"].name, client.health, client.armor, items[1] ~= nil}';
    expect(exported({ consume: 1, health: 70, armor: 5 }).play(outcome)).toEqual(['"Go"', 100, 5, false]);
    expect(exported({ health: -5 }).play(outcome)).toEqual(['"Go"', 45, 0, true]);
  });

  it('only the last of its uses costs the item and gives anything', () => {
    const { play } = exported({ consume: 1, uses: 2, usesKey: 'sips', gives: [{ uniqueID: 'cork', quantity: 2 }] });
    expect(play('use("end") return {item.data.sips, #given, items[1] ~= nil}')).toEqual([1, 0, true]);
    expect(play('use("end") room = 1 use("end") return {given, ground, use("end")}')).toEqual([
      ['cork'],
      ['cork'],
      false,
    ]);
  });

  it('it takes and gives units, whether or not the framework has stacks', () => {
    const action = { consume: 2, gives: [{ uniqueID: 'nail', quantity: 3 }] };
    const { play } = exported(action, { isStackable: true, maxQuantity: 5 });
    const [fill, left] = stacks
      ? ['item.quantity = 3', 'item.quantity']
      : ['carry(2) carry(3)', '#{items[2] or items[3]}'];
    expect(play(`${fill} use("end") return {given, ${left}, use("end")}`)).toEqual([
      stacks ? ['nail x2', 'nail x1'] : ['nail', 'nail', 'nail'],
      1,
      false,
    ]);
    expect(play('item.quantity = 1 return use("end")')).toBe(false);
  });

  it('nothing happens until its time has run, or if the item has gone by then', () => {
    const { play } = exported({ consume: 1, seconds: 3, health: 10 });
    const state = 'return {client.health, items[1] ~= nil}';
    expect(play(`use("end") ${state}`)).toEqual([50, true]);
    expect(play(`use("end") finish() finish() ${state}`)).toEqual([60, false]);
    expect(play(`use("end") items[1] = nil finish() ${state}`)).toEqual([50, false]);
  });

  it.each([
    [{ factions: ['a'] }, [true, false]],
    [{ exceptFactions: ['a'] }, [false, true]],
    [{ classes: ['b'] }, [false, true]],
    [{ closed: true }, [false, false]],
    [{ wear: 100 }, [true, false]],
    [{ gives: [{ uniqueID: 'gone', quantity: 1 }] }, [false, false]],
  ])('%j limits it', (limit, answers) => {
    const twice =
      'join(faction, "a") local first = use("end") join(faction, "c") join(class, "b") return {first, use("end")}';
    expect(exported(limit).play(twice)).toEqual(answers);
  });

  it('the game’s confirmation gets a note', () => {
    expect(exported({ confirm: true }).reasons).toContainEqual(expect.stringContaining('no longer waits for the game'));
  });

  it('an export that is ported again has each action once', async () => {
    const imported = await importFiles(exported({ consume: 1 }).files);
    const { files, homes } = exportSchema({ to: to === 'helix' ? 'lilia' : 'helix', imported, folderName: 'x' });
    expect(files.get(homes.get('item:tonic')).match(/function carryOut/g)).toHaveLength(1);
  });

  it('edits to an action that was read from code are carried out', async () => {
    const code =
      'ITEM.functions["Sip it"] = {OnRun = function(item) item.player:SetHealth(item.player:Health() + 1) ran = true end}';
    const imported = await importFiles({ 'schema/items/sh_tonic.lua': code }, { framework: 'helix' });
    const [tonic] = imported.schema.definitions;
    const [read] = tonic.behaviour.declaredActions;
    const key = JSON.stringify(to === 'parallax' ? 'sip it' : 'Sip it');
    const after = (declaredActions, setUp = '') => {
      const definitions = [{ ...tonic, edited: ['declaredActions'], fields: { ...tonic.fields, declaredActions } }];
      const { play } = resultOf(exportSchema({ to, imported, definitions, folderName: 'x' }));
      return play(`${setUp} use(${key}) return {ITEM.functions[${key}].name, client.health, ran == true}`);
    };
    const limited = [{ ...read, label: 'Gulp', factions: ['a'] }];

    expect(after(limited, 'join(faction, "a")')).toEqual(['Gulp', 51, true]);
    expect(after(limited)).toEqual(['Gulp', 50, false]);
    expect(after([{ ...read, health: 20 }])).toEqual(['Sip it', 70, false]);
    expect(after([])).toEqual(['Sip it', 50, false]);
  });
});

it.each([
  ['helix', 'lilia', 'ITEM.functions.Eat = {OnRun = function() end}', []],
  ['helix', 'nutscript', '', [{ key: 'Eat', label: 'Eat' }]],
  ['lilia', 'lilia', '', [{ key: 'Eat', label: 'Eat' }]],
])(
  'from %s to %s, an item’s action does not reach the table that it shares with its base',
  async (from, to, code, added) => {
    const sources = {
      'schema/items/base/sh_food.lua': '',
      'schema/items/food/sh_bun.lua': `ITEM.name = "Bun" ${code}`,
    };
    const imported = await importFiles(sources, { framework: from });
    const definitions = imported.schema.definitions.map((bun) =>
      code ? bun : { ...bun, edited: ['declaredActions'], fields: { ...bun.fields, declaredActions: added } },
    );
    const { files, homes } = exportSchema({ to, imported, definitions, folderName: 'x' });
    const outcome = 'return {ITEM.functions.Eat ~= nil, shared.Eat ~= nil}';
    expect(runLua(GAME, 'shared = ITEM.functions', files.get(homes.get('item:bun')), outcome)).toEqual([true, false]);
  },
);
