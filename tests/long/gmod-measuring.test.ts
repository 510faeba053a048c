import { beforeEach, describe, expect, it } from 'vitest';
import { folderWith, tempFolder } from '../support/folders.ts';
import { whyNoLuaJIT } from '../support/gmod/boot.js';
import { bootSchema, findFramework, findSchema } from '../support/gmod/measuring/checkouts.js';
import { measurePort } from '../support/gmod/measuring/compare.js';
import { bootBare, frameworkFacts } from '../support/gmod/measuring/framework-facts.js';
import { smallFramework, smallSchema } from '../support/gmod/small-framework.js';

const framework = (name, global, extra) => findFramework(folderWith(name, smallFramework(global, extra)));

beforeEach(({ skip }) => skip(Boolean(whyNoLuaJIT), whyNoLuaJIT));

describe('measuring on the stand-in', () => {
  it('lists what a framework defines in each realm', () => {
    const small = framework(
      'small',
      'ix',
      `if SERVER then function ix.pay(client, amount, ...) end end
       local player = FindMetaTable("Player")
       function player:Wave(hand) end`,
    );
    const { server, client } = frameworkFacts(small, { frameworks: [small] });
    expect(server.globals['ix.pay'].params).toEqual(['client', 'amount', '...']);
    expect([client.globals['ix.pay'], server.globals.include]).toEqual([undefined, undefined]);
    expect(Object.keys(client.methods)).toEqual(['Player:Wave']);
    expect(server.hooks.SchemaLoaded).toMatchObject([{ args: ['schema'] }]);
  });

  // The porter knows nothing of these frameworks' own names, so the same framework is both source and target.
  it('finds what a port loses, and the names that its clean files lack', () => {
    const extras = `function Brew() end
      function Ring() hook.Run("BellRang") end
      local player = FindMetaTable("Player")
      function player:Wave() end`;
    const schema = findSchema(
      folderWith(
        'town',
        smallSchema('helix', {
          'schema/items/sh_tea.lua': 'ITEM.name = "Tea"\nBrew()',
          'schema/items/sh_flag.lua': 'ITEM.name = "Flag"\nfunction ITEM:Use(client) client:Wave() end',
          'schema/items/sh_bell.lua': 'ITEM.name = "Bell"\nhook.Add("BellRang", "bell", function(Ring) Ring() end)',
          'schema/items/sh_broken.lua': 'ITEM.name = "Broken"\nNowhere()',
          'schema/factions/sh_guard.lua': 'FACTION.name = "Guard"',
        }),
      ),
    );
    const before = { frameworks: [framework('helix', 'ix', extras)] };
    const control = bootSchema(schema, before, { listsDefinitions: true });
    const dropsGuard = 'hook.Add("SchemaLoaded", "drop", function() ix.faction.teams.guard = nil end)';
    const after = { frameworks: [framework('helix', 'ix', dropsGuard)] };

    const port = measurePort({ schema, control, bare: bootBare('helix', before) }, 'helix', tempFolder(), after);

    expect(port).toMatchObject({ aborts: [], items: { wanted: 4, found: 4 }, factions: { missing: ['guard'] } });
    expect(port.filesWithErrors).toMatchObject([{ file: 'schema/items/sh_tea.lua', isClean: true }]);
    expect(Object.fromEntries(port.cleanFilesThatLack.map(({ file, lacks }) => [file, lacks]))).toEqual({
      'schema/items/sh_bell.lua': [{ kind: 'hook', name: 'BellRang', line: 2 }],
      'schema/items/sh_flag.lua': [{ kind: 'method', name: 'Player:Wave', line: 2 }],
      'schema/items/sh_tea.lua': [{ kind: 'function', name: 'Brew', line: 2 }],
    });
  });
});
