import type { JsonObject } from '../../src/core/data/json.ts';
import type { DeclaredRule } from '../../src/core/inventory/declared-rules.ts';
import type { StorageDefinition } from '../game/storage/registry.ts';
import type { PLACE_POSITIONS } from './factions.ts';

export type Stack = [uniqueID: string, quantity?: number, data?: JsonObject];

export interface DemoContainer {
  model: string;
  storage: StorageDefinition;
  isTrunk?: boolean;
  password?: string;
  contents: Stack[];
}

interface DemoPlace {
  id: keyof typeof PLACE_POSITIONS;
  name: string;
  desc: string;
  icon: string;
  ground: Stack[];
  containers: DemoContainer[];
}

function grid(name: string, icon: string, [w, h]: [number, number], desc: string, ...rules: DeclaredRule[]) {
  return { name, icon, desc, invType: 'GridInv', invData: { w, h }, rules };
}

export const DEMO_PLACES: DemoPlace[] = [
  {
    id: 'quay',
    name: 'Saltmarrow Quay',
    desc: 'Wet rope, diesel and gulls. The mainland boat is nine days late.',
    icon: 'mooring-bollard',
    ground: [['planks', 2], ['oysters', 4], ['satchel']],
    containers: [
      {
        model: 'models/saltmarrow/salvage_crate.mdl',
        storage: {
          ...grid('Salvage crate', 'wooden-crate', [8, 8], 'What the last gale left on the slip.'),
          invData: { w: 8, h: 8, maxWeight: 120 },
        },
        contents: [
          ['carbine', 1, { condition: 64 }],
          ['rope'],
          ['helmet', 1, { condition: 82 }],
          ['anchor'],
          ['axe'],
          ['spyglass'],
          ['bandage', 5],
          ['rifle_rounds', 18],
          ['nails', 60],
          ['coins', 23],
          ['pocket_watch'],
          ['repair_kit', 2],
        ],
      },
      {
        model: 'models/saltmarrow/fish_cooler.mdl',
        storage: grid('Fish cooler', 'fridge', [8, 3], 'The co-operative’s ice, for the co-operative’s catch.', {
          kind: 'allowCategories',
          categories: ['food', 'drink'],
        }),
        contents: [['crab'], ['cod', 2], ['sardines', 9], ['water', 4], ['oysters', 6]],
      },
      {
        model: 'models/saltmarrow/cargo_sling.mdl',
        storage: grid('Cargo sling', 'cargo-crane', [6, 3], 'The crane is older than its certificate.', {
          kind: 'maxWeight',
          max: 12,
        }),
        contents: [['chain'], ['wire', 4]],
      },
      {
        model: 'saltmarrow_van',
        isTrunk: true,
        storage: {
          name: 'Fishmonger’s van',
          icon: 'surfer-van',
          desc: 'Left unlocked, as a warning.',
          invType: 'GridInv',
          invData: {},
        },
        contents: [['fuel'], ['duffel'], ['battery', 3], ['steel', 2]],
      },
    ],
  },
  {
    id: 'bell',
    name: 'The Drowned Bell',
    desc: 'A low room with a high opinion of its rum.',
    icon: 'ringing-bell',
    ground: [['matches', 2]],
    containers: [
      {
        model: 'models/saltmarrow/lost_property.mdl',
        storage: grid(
          'Lost property',
          'cardboard-box',
          [8, 4],
          'Take what is yours. The landlady wants no more of it.',
          { kind: 'takeOnly' },
        ),
        contents: [
          ['rod'],
          ['life_jacket'],
          ['sea_boots', 1, { condition: 41 }],
          ['chart'],
          ['compass'],
          ['lockpicks', 2],
          ['lantern'],
          ['rum'],
        ],
      },
      {
        model: 'models/saltmarrow/coat_pegs.mdl',
        storage: grid('Coat pegs', 'hanger', [8, 3], 'Four pegs, whatever you hang on them.', {
          kind: 'maxItems',
          max: 4,
        }),
        contents: [['oilskin', 1, { condition: 55 }], ['watch_cap'], ['satchel']],
      },
      {
        model: 'models/saltmarrow/strongbox.mdl',
        storage: grid('Landlady’s strongbox', 'strongbox', [4, 3], 'A four-figure dial. Try reading the tide tables.'),
        password: '1887',
        contents: [['gold_bar'], ['pearls'], ['coins', 50], ['revolver', 1, { ammo: 6 }]],
      },
    ],
  },
  {
    id: 'customs',
    name: 'Customs House',
    desc: 'Everything here has been weighed, stamped and resented.',
    icon: 'scales',
    ground: [],
    containers: [
      {
        model: 'models/saltmarrow/bonded_store.mdl',
        storage: grid('Bonded store', 'cellar-barrels', [8, 5], 'Goods awaiting duty. Arms go in the amnesty bin.', {
          kind: 'banCategories',
          categories: ['weapon', 'ammo'],
        }),
        contents: [
          ['net'],
          ['pelt', 1, { rarity: 3 }],
          ['pelt', 1, { rarity: 1 }],
          ['rum', 2],
          ['rum', 2],
          ['cheese', 5],
          ['coffee', 3],
        ],
      },
      {
        model: 'models/saltmarrow/parcel_scale.mdl',
        storage: {
          name: 'Parcel scale',
          icon: 'weight-scale',
          desc: 'Any shape you like, up to fifteen kilos.',
          invType: 'WeightInv',
          invData: { maxWeight: 15 },
        },
        contents: [['steel', 3], ['bread', 2], ['radio']],
      },
      {
        model: 'models/saltmarrow/amnesty_bin.mdl',
        storage: grid('Amnesty bin', 'trash-can', [6, 4], 'No questions asked, and nothing given back.', {
          kind: 'putOnly',
        }),
        contents: [['shotgun', 1, { condition: 23 }], ['knife']],
      },
      {
        model: 'models/saltmarrow/evidence_locker.mdl',
        storage: {
          ...grid('Evidence locker', 'lockers', [6, 4], 'The cupboard has room for one person.'),
          exclusive: true,
        },
        contents: [['vest'], ['shotgun'], ['pistol', 1, { ammo: 5 }], ['crowbar'], ['morphine', 2]],
      },
      {
        model: 'models/saltmarrow/armoury.mdl',
        storage: grid('Wardens’ armoury', 'rifle', [8, 5], 'For the Harbour Wardens, and nobody else.', {
          kind: 'faction',
          factions: ['wardens'],
        }),
        contents: [
          ['carbine'],
          ['vest'],
          ['helmet'],
          ['pistol'],
          ['pistol'],
          ['rifle_rounds', 30],
          ['pistol_rounds', 48],
          ['medkit'],
        ],
      },
      {
        model: 'models/saltmarrow/cartridge_tin.mdl',
        storage: grid('Cartridge tin', 'ammo-box', [4, 2], 'Kept dry, and kept for one purpose.', {
          kind: 'allowItems',
          uniqueIDs: ['pistol_rounds', 'shells'],
        }),
        contents: [
          ['pistol_rounds', 48],
          ['pistol_rounds', 20],
          ['shells', 14],
        ],
      },
    ],
  },
  {
    id: 'light',
    name: 'Gannet Point Light',
    desc: 'A hundred and twelve steps, and no keeper since November.',
    icon: 'lighthouse',
    ground: [['logbook']],
    containers: [
      {
        model: 'models/saltmarrow/oil_store.mdl',
        storage: grid('Oil store', 'oil-drum', [8, 24], 'Shelves all the way down. No flames.', {
          kind: 'banItems',
          uniqueIDs: ['matches', 'lantern'],
        }),
        contents: [
          ['fuel'],
          ['fuel'],
          ['fuel'],
          ['diving_helmet'],
          ['harpoon'],
          ['rope', 2],
          ['rope', 2],
          ['net'],
          ['planks', 5],
          ['planks', 5],
          ['chain'],
          ['chain'],
          ['steel', 5],
          ['sardines', 12],
          ['sardines', 12],
          ['sardines', 7],
          ['water', 6],
          ['water', 6],
          ['battery', 8],
          ['wire', 10],
          ['nails', 99],
          ['apple', 5],
          ['rucksack'],
          ['anchor'],
          ['sea_boots'],
          ['oilskin'],
        ],
      },
      {
        model: 'models/saltmarrow/medicine_chest.mdl',
        storage: grid(
          'Medicine chest',
          'medical-pack',
          [5, 3],
          'Small, shallow and fixed to a damp wall.',
          { kind: 'allowCategories', categories: ['medical'] },
          { kind: 'maxWeight', max: 4 },
        ),
        contents: [['medkit'], ['padding', 2], ['pills', 14], ['bandage', 10]],
      },
    ],
  },
];
