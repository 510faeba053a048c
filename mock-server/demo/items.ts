import type { ItemFields } from '../../src/core/items/definition.ts';

type Row = [
  name: string,
  shortName: string,
  icon: string,
  size: `${number}x${number}`,
  kilograms: number,
  price: number,
];

function item([name, shortName, icon, size, weight, price]: Row, desc: string, more: ItemFields = {}): ItemFields {
  const [width, height] = size.split('x').map(Number);
  return { name, shortName, icon, width, height, weight, price, desc, ...more };
}

const gun = (slot: string, ammoType: string, clipSize: number) => ({ base: 'weapon', slot, ammoType, clipSize });
const blade = { base: 'weapon', slot: 'melee' };
const ammo = (maxQuantity: number) => ({ base: 'ammo', maxQuantity });
const worn = (slot: string, armor: number) => ({ base: 'outfit', slot, armor });
const medicine = (health: number, maxQuantity: number) => ({ base: 'aid', health, maxQuantity });
const food = (health: number, maxQuantity: number) => ({
  ...medicine(health, maxQuantity),
  category: 'food',
  useName: 'Eat',
});
const drink = (health: number, maxQuantity: number) => ({
  ...medicine(health, maxQuantity),
  category: 'drink',
  useName: 'Drink',
});
const bag = (invWidth: number, invHeight: number) => ({ base: 'bag', invWidth, invHeight });
const tool = (maxQuantity = 1) => ({ category: 'tool', maxQuantity });
const material = (maxQuantity: number) => ({ category: 'material', maxQuantity });
const valuable = (maxQuantity = 1) => ({ category: 'valuable', maxQuantity });
const book = (...paragraphs: string[]) => ({ base: 'book', contents: paragraphs.join('\n\n') });

const ITEMS: Record<string, ItemFields> = {
  revolver: item(
    ['Harbour revolver', 'Revolver', 'revolver', '2x1', 1.1, 320],
    'Six shots, and salt in every seam.',
    gun('sidearm', 'pistol_rounds', 6),
  ),
  pistol: item(
    ['Customs pistol', 'Pistol', 'pistol-gun', '2x1', 0.9, 450],
    'Issued, signed for, and somehow here.',
    gun('sidearm', 'pistol_rounds', 12),
  ),
  carbine: item(
    ['Lever carbine', 'Carbine', 'winchester-rifle', '4x2', 3.2, 780],
    'For seals, officially.',
    gun('primary', 'rifle_rounds', 8),
  ),
  shotgun: item(
    ['Cut-down shotgun', 'Shotgun', 'sawed-off-shotgun', '3x2', 2.4, 540],
    'Shortened to fit under an oilskin.',
    gun('primary', 'shells', 2),
  ),
  harpoon: item(
    ['Whaling harpoon', 'Harpoon', 'spear-hook', '1x4', 4.5, 150],
    'Older than the sea wall, and in better shape.',
    { base: 'weapon' },
  ),
  knife: item(['Gutting knife', 'Knife', 'bowie-knife', '1x2', 0.3, 35], 'Thin from years of sharpening.', blade),
  axe: item(['Deck axe', 'Axe', 'fire-axe', '1x3', 2.1, 90], 'Cuts a fouled line, or a long argument, short.', blade),
  pistol_rounds: item(
    ['Pistol rounds', '.38', 'bullets', '1x1', 0.015, 2],
    'Drop them on a revolver or pistol to load it.',
    ammo(48),
  ),
  rifle_rounds: item(
    ['Rifle rounds', '.30-30', 'heavy-bullets', '1x1', 0.025, 4],
    'Drop them on a carbine to load it.',
    ammo(30),
  ),
  shells: item(['Shotgun shells', 'Shells', 'shotgun-rounds', '1x1', 0.04, 3], 'Waxed against the damp.', ammo(20)),

  watch_cap: item(
    ['Watch cap', 'Cap', 'winter-hat', '1x1', 0.1, 12],
    'Knitted by someone who was cross at the time.',
    worn('head', 1),
  ),
  helmet: item(['Warden’s helmet', 'Helmet', 'brodie-helmet', '2x2', 1.2, 140], 'Also boils water.', worn('head', 15)),
  diving_helmet: item(
    ['Diving helmet', 'Dive helm', 'diving-helmet', '2x2', 11, 600],
    'Brass, bolts, and one cracked light.',
    worn('head', 30),
  ),
  oilskin: item(
    ['Oilskin coat', 'Oilskin', 'pirate-coat', '2x3', 1.8, 85],
    'Stands up by itself in the corner.',
    worn('body', 8),
  ),
  vest: item(
    ['Plated vest', 'Vest', 'kevlar-vest', '2x2', 5.5, 520],
    'Boiler plate, sewn into canvas.',
    worn('body', 40),
  ),
  life_jacket: item(
    ['Cork life jacket', 'Life jacket', 'life-jacket', '2x2', 1.4, 40],
    'Stencilled with the name of a ship that sank.',
    worn('body', 4),
  ),
  sea_boots: item(
    ['Sea boots', 'Sea boots', 'rubber-boot', '2x2', 1.6, 45],
    'They keep water in as well as out.',
    worn('feet', 3),
  ),

  bandage: item(
    ['Bandage', 'Bandage', 'bandage-roll', '1x1', 0.05, 8],
    'Boiled, rolled and nearly white.',
    medicine(10, 10),
  ),
  medkit: item(
    ['First-aid kit', 'First aid', 'first-aid-kit', '2x2', 1.2, 120],
    'The lifeboat will not miss it.',
    medicine(60, 1),
  ),
  pills: item(
    ['Seasick pills', 'Pills', 'medicine-pills', '1x1', 0.02, 6],
    'Take two, and look at the horizon.',
    medicine(5, 20),
  ),
  morphine: item(['Morphine', 'Morphine', 'syringe', '1x1', 0.04, 70], 'Counted every Friday.', medicine(35, 4)),
  padding: item(
    ['Sailcloth padding', 'Padding', 'layered-armor', '2x1', 0.6, 30],
    'Stuffed under a coat, it turns a blade.',
    { ...medicine(0, 3), armor: 10, useName: 'Strap on' },
  ),

  bread: item(['Rye loaf', 'Rye loaf', 'bread', '2x1', 0.6, 5], 'Doubles as a mallet after the third day.', food(8, 3)),
  sardines: item(['Tinned sardines', 'Sardines', 'canned-fish', '1x1', 0.15, 4], 'The town’s one export.', food(6, 12)),
  cheese: item(
    ['Smoked cheese', 'Cheese', 'cheese-wedge', '1x1', 0.3, 9],
    'Smoked in the same shed as the herring.',
    food(7, 5),
  ),
  apple: item(['Apple', 'Apple', 'shiny-apple', '1x1', 0.15, 2], 'From the only tree on the point.', food(3, 8)),
  cod: item(['Fresh cod', 'Cod', 'salmon', '2x1', 2.2, 14], 'Landed this morning.', {
    category: 'food',
    maxQuantity: 3,
  }),
  crab: item(['Brown crab', 'Crab', 'crab', '2x2', 1.5, 22], 'Alive, and taking it personally.', { category: 'food' }),
  oysters: item(
    ['Doubtful oysters', 'Oysters', 'oyster', '1x1', 0.1, 1],
    'They were cheap for a reason.',
    food(-15, 12),
  ),
  water: item(['Bottled water', 'Water', 'water-bottle', '1x2', 0.75, 3], 'Off the mainland boat.', drink(4, 6)),
  rum: item(
    ['Duty-free rum', 'Rum', 'brandy-bottle', '1x2', 1.1, 38],
    'No duty was paid, so it is duty-free.',
    drink(6, 2),
  ),
  coffee: item(
    ['Flask of coffee', 'Coffee', 'coffee-pot', '1x1', 0.5, 6],
    'Stewing since the night watch.',
    drink(5, 3),
  ),

  rucksack: item(
    ['Canvas rucksack', 'Rucksack', 'backpack', '2x2', 0.9, 110],
    'Wear it, or stow it. Drop things on it to pack them.',
    { ...bag(5, 3), slot: 'back' },
  ),
  duffel: item(['Sailor’s duffel', 'Duffel', 'duffel-bag', '3x2', 1.3, 160], 'Holds a whole life, badly folded.', {
    ...bag(6, 4),
    slot: 'back',
  }),
  satchel: item(['Post satchel', 'Satchel', 'school-bag', '2x2', 0.5, 60], 'Still smells of sealing wax.', bag(4, 2)),
  doctor_bag: item(
    ['Doctor’s bag', 'Doctor’s bag', 'medical-pack-alt', '2x1', 0.7, 95],
    'Fitted for medical supplies and nothing else.',
    { ...bag(3, 2), invRules: [{ kind: 'allowCategories', categories: ['medical'] }] },
  ),

  crowbar: item(['Crowbar', 'Crowbar', 'crowbar', '1x3', 2.3, 40], 'The harbour’s master key.', {
    ...tool(),
    slot: 'melee',
    hasCondition: true,
  }),
  repair_kit: item(
    ['Repair kit', 'Repair kit', 'toolbox', '2x1', 0.8, 65],
    'Drop it on a worn weapon or garment to mend it.',
    { ...tool(3), repairs: 35 },
  ),
  lantern: item(
    ['Storm lantern', 'Lantern', 'old-lantern', '1x2', 0.9, 28],
    'Has never once blown out indoors.',
    tool(),
  ),
  radio: item(
    ['Hand radio', 'Radio', 'walkie-talkie', '1x2', 1, 180],
    'Gets the forecast, and someone counting.',
    tool(),
  ),
  spyglass: item(['Spyglass', 'Spyglass', 'spyglass', '2x1', 0.6, 130], 'For seeing the customs launch first.', tool()),
  compass: item(
    ['Boat compass', 'Compass', 'compass', '1x1', 0.3, 55],
    'Points north, give or take the anchor.',
    tool(),
  ),
  lockpicks: item(
    ['Lockpicks', 'Picks', 'lockpicks', '1x1', 0.05, 25],
    'For when you have lost your own key, of course.',
    tool(5),
  ),
  matches: item(['Matches', 'Matches', 'matchbox', '1x1', 0.02, 1], 'About one in three lights.', tool(10)),
  rod: item(['Fishing rod', 'Rod', 'fishing-pole', '1x4', 0.7, 48], 'A reason to stand on the quay all night.', tool()),
  net: item(['Drift net', 'Net', 'fishing-net', '3x2', 4, 75], 'More hole than it used to be.', tool()),

  rope: item(['Coil of rope', 'Rope', 'rope-coil', '2x2', 2.5, 20], 'Twenty fathoms, tarred.', material(2)),
  chain: item(['Mooring chain', 'Chain', 'wavy-chains', '2x1', 8.5, 45], 'Much heavier than it looks.', material(1)),
  anchor: item(
    ['Kedge anchor', 'Anchor', 'anchor', '3x3', 24, 210],
    'It fits in a pocket. Lifting it is another matter.',
    material(1),
  ),
  fuel: item(['Can of diesel', 'Diesel', 'jerrycan', '2x2', 19, 90], 'Dyed red, for boats only.', material(1)),
  planks: item(['Driftwood planks', 'Planks', 'planks', '3x1', 1.5, 6], 'Formerly part of something.', material(5)),
  steel: item(['Steel bar', 'Steel', 'metal-bar', '2x1', 2, 18], 'Cut from the wreck at low tide.', material(5)),
  nails: item(['Copper nails', 'Nails', 'nails', '1x1', 0.01, 1], 'Pulled and straightened, twice.', material(99)),
  wire: item(
    ['Copper wire', 'Wire', 'wire-coil', '1x1', 0.25, 11],
    'The telegraph has been quiet lately.',
    material(10),
  ),
  battery: item(['Battery', 'Battery', 'battery-75', '1x1', 0.12, 9], 'Warm it in a pocket first.', material(8)),
  pelt: item(['Seal pelt', 'Pelt', 'animal-hide', '2x2', 2.8, 150], 'Silver grey, salted and rolled.', material(1)),

  gold_bar: item(
    ['Gold bar', 'Gold bar', 'gold-bar', '2x1', 6.2, 4200],
    'The assay mark has been filed off.',
    valuable(),
  ),
  pearls: item(['String of pearls', 'Pearls', 'pearl-necklace', '1x1', 0.08, 900], 'One is a peppermint.', valuable()),
  pocket_watch: item(
    ['Pocket watch', 'Watch', 'pocket-watch', '1x1', 0.12, 260],
    'Stopped at ten past four, like the others from the wreck.',
    valuable(),
  ),
  coins: item(
    ['Wreck silver', 'Silver', 'two-coins', '1x1', 0.027, 15],
    'Turns up in the nets after a gale.',
    valuable(50),
  ),
  locket: item(
    ['Mother’s locket', 'Locket', 'gem-pendant', '1x1', 0.03, 80],
    'You could part with it, but never leave it lying in the mud.',
    { ...valuable(), noDrop: true },
  ),

  permit: item(['Harbour permit', 'Permit', 'passport', '1x1', 0.02, 0], 'In your name. It stays on your person.', {
    ...book('The bearer may live, work and be rained on within the limits of Saltmarrow.', 'Not transferable.'),
    noDrop: true,
    noGive: true,
  }),
  tide_tables: item(
    ['Tide tables', 'Tides', 'notebook', '1x2', 0.25, 7],
    'Someone has written in the margins.',
    book(
      'High water at Saltmarrow is forty minutes after the mainland, and whenever you have left something on the slip.',
      'In pencil: “The landlady at the Bell locks her strongbox with the year the old light fell. 1887. She thinks nobody reads plaques.”',
    ),
  ),
  logbook: item(
    ['Keeper’s log', 'Log', 'black-book', '2x2', 0.9, 30],
    'Swollen with damp.',
    book(
      '3 November. Wind south-west, rising. Lamp lit at four.',
      '4 November. The bell rang under the water again. Did not answer it.',
      '5 November. Out of biscuits.',
    ),
  ),
  chart: item(
    ['Smuggler’s chart', 'Chart', 'treasure-map', '2x1', 0.1, 340],
    'It shows a channel that the Admiralty’s does not.',
    book(
      'Keep the chapel behind the gasworks until the Gannet opens, then hard to port. If you hear surf, you were holding this upside down.',
    ),
  ),
};

/** How to lay each diagonal or slender icon along its item: the angle, then the scale. */
const POSES: Record<string, [iconAngle: number, iconScale: number]> = {
  revolver: [0, 1.7],
  pistol: [0, 1.4],
  carbine: [43, 1.9],
  shotgun: [36, 1.45],
  harpoon: [-135, 2.1],
  knife: [45, 1.6],
  axe: [-30, 1.35],
  crowbar: [-32, 1.35],
  rod: [-30, 1.7],
  spyglass: [-45, 1.5],
  bread: [45, 1.9],
  cod: [-10, 1.3],
  planks: [45, 2],
  water: [0, 1.5],
  rum: [-12, 1.5],
  lantern: [0, 1.6],
  radio: [0, 1.15],
  oilskin: [0, 1.15],
};

export const DEMO_ITEMS = Object.entries(ITEMS).map(([id, fields]) => {
  const [iconAngle, iconScale] = POSES[id] ?? [];
  return { id, fields: { ...fields, iconAngle, iconScale } };
});
