import type { Role } from '../../src/core/state/records.ts';
import type { NewCharacter } from '../game/characters/characters.ts';
import type { Stack } from './places.ts';

interface DemoPersona {
  persona: string;
  role: Role;
  character: Omit<NewCharacter, 'model'>;
  health?: number;
  worn: Stack[];
  carried: Stack[];
  /** In the first bag that they wear. */
  packed?: Stack[];
}

const placeID = 'quay';

export const DEMO_PERSONAS: DemoPersona[] = [
  {
    persona: 'player',
    role: 'user',
    health: 68,
    character: { name: 'Maren Voss', desc: 'Salvage diver', icon: 'scuba-mask', money: 1250, placeID },
    worn: [['oilskin', 1, { condition: 74 }], ['rucksack'], ['knife', 1, { condition: 90 }]],
    carried: [
      ['crowbar'],
      ['revolver', 1, { ammo: 2, condition: 58 }],
      ['medkit'],
      ['water', 3],
      ['radio'],
      ['tide_tables'],
      ['bread', 2],
      ['bandage', 4],
      ['pistol_rounds', 24],
      ['sardines', 6],
      ['permit'],
      ['locket'],
    ],
    packed: [['lantern'], ['matches', 7], ['apple', 3]],
  },
  {
    persona: 'player2',
    role: 'user',
    health: 91,
    character: {
      name: 'Tobias Quill',
      desc: 'Ship’s doctor, between ships',
      icon: 'doctor-face',
      money: 860,
      placeID,
    },
    worn: [['watch_cap'], ['sea_boots', 1, { condition: 67 }]],
    carried: [
      ['doctor_bag'],
      ['rum'],
      ['pistol'],
      ['tide_tables'],
      ['morphine', 3],
      ['bandage', 8],
      ['cheese', 2],
      ['compass'],
      ['permit'],
    ],
  },
  {
    persona: 'admin',
    role: 'superadmin',
    character: { name: 'Odile Harrow', desc: 'Harbourmaster', icon: 'captain-hat-profile', money: 5000, placeID },
    worn: [['vest'], ['pistol', 1, { ammo: 12 }]],
    carried: [['satchel'], ['spyglass'], ['radio'], ['coffee', 2], ['pistol_rounds', 36], ['permit']],
  },
  {
    persona: 'designer',
    role: 'designer',
    character: { name: 'Ines Calloway', desc: 'Sign painter', icon: 'palette', money: 430, placeID },
    worn: [['life_jacket']],
    carried: [['planks', 3], ['lantern'], ['apple', 4], ['nails', 30], ['chart'], ['permit']],
  },
];
