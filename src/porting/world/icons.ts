import type { JsonObject } from '../../core/data/json.ts';
import type { Definition } from '../schema.ts';

/** Each line is a bundled icon, then the words that call for it. */
const ICON_WORDS = `
revolver: revolver 357 magnum python
pistol-gun: pistol handgun glock usp deagle beretta makarov 1911 sidearm gun weapon
mp5: smg mp5 mp7 uzi submachine
sawed-off-shotgun: shotgun spas
winchester-rifle: rifle sniper musket mosin carbine
ak47: ak ak47 akm ar2 m4 m16 assault
machine-gun: lmg minigun
crossbow: crossbow bow
missile-launcher: rpg launcher rocket bazooka
grenade: grenade frag flashbang
molotov: molotov
dynamite: dynamite c4 explosive bomb slam
land-mine: mine
bowie-knife: knife dagger shiv machete blade
broadsword: sword katana saber lightsaber
fire-axe: axe hatchet
crowbar: crowbar
baseball-bat: bat
baton: baton stunstick nightstick
bullets: ammo ammunition round bullet cartridge
shotgun-rounds: buckshot shell slug
machine-gun-magazine: magazine clip
crosshair: scope sight attachment suppressor silencer
kevlar-vest: vest kevlar armor armour bulletproof
brodie-helmet: helmet
gas-mask: gasmask mask respirator filter
billed-cap: cap hat beanie beret
sunglasses: glasses goggles
t-shirt: shirt top clothing clothes
sleeveless-jacket: jacket uniform suit outfit coat torso
trousers: pants trousers jeans legs
boots: boot shoe
gloves: glove
backpack: backpack rucksack bag satchel pouch pack
briefcase: briefcase suitcase case
first-aid-kit: medkit healthkit medical aid health
bandage-roll: bandage gauze splint
syringe: syringe stimpak morphine injector adrenaline
pill: pill painkiller antibiotic paracetamol tablet medicine drug antidepressant
vial: vial serum chemical acid
water-bottle: water bottle drink canteen flask
soda-can: soda cola can sprunk
coffee-cup: coffee tea cup mug
beer-bottle: beer ale lager
wine-bottle: wine whiskey whisky vodka rum gin bourbon champagne alcohol liquor
milk-carton: milk juice carton
bread: bread loaf toast
hamburger: burger hamburger
sandwich: sandwich hotdog taco burrito wrap
pizza-slice: pizza
noodles: noodle takeout ramen pasta rice
hot-meal: meal ration food consumable
cooking-pot: soup stew pot pan kettle
canned-fish: canned bean tin sardine tuna supplement
meat: meat steak beef pork chicken sausage bacon
flatfish: fish leech eel salmon trout cod
cheese-wedge: cheese butter
shiny-apple: apple fruit pear
orange: orange lemon
banana: banana
watermelon: melon watermelon
carrot: carrot vegetable
potato: potato
tomato: tomato
corn: corn
raw-egg: egg
chocolate-bar: chocolate candy snack
chips-bag: chip crisp popcorn peanut
cake-slice: cake pie donut cookie
flour: flour sugar salt spice
plant-seed: seed
herbs-bundle: herb plant weed leaf
cigarette: cigarette cigar tobacco
lighter: lighter match
book-cover: book manual guide novel literature
notebook: notepad notebook journal
newspaper: newspaper
papers: paper note document permit license licence letter form contract blueprint
id-card: id cid card identification passport keycard
ticket: ticket coupon voucher
key: key
lockpicks: lockpick
padlock: lock padlock
handcuffs: handcuff cuff tie restraint
walkie-talkie: radio walkie pager
smartphone: phone pda device
flashlight: flashlight torch light flare lamp lantern
binoculars: binocular
photo-camera: camera
battery-100: battery cell
circuitry: circuit circuitry electronic board processor
wire-coil: wire cable
rope-coil: rope
spanner: wrench spanner tool repair
toolbox: toolkit toolbox kit
claw-hammer: hammer sledgehammer
screwdriver: screwdriver
war-pick: pickaxe
spade: shovel spade
gears: cog part component scrap mechanism
screw: screw nail bolt spring
metal-bar: metal ingot iron steel copper bar pipe
ore: ore stone rock coal
wood-beam: wood plank log
rolled-cloth: tape cloth fabric leather rag
jerrycan: fuel gas gasoline petrol oil
spray: spray spraycan paint
parachute: parachute
banknote: money cash wallet
two-coins: coin token credit
cut-diamond: diamond gem jewel ring gold
watch: watch clock
test-tubes: glue adhesive resin dye pesticide fertilizer antiseptic turpentine
powder: powder gunpowder cement charcoal
broken-bone: bone skull rib spine
glass-shot: glass jar
cube: plastic rubber ceramic concrete material
razor: razor
car-wheel: tyre tire wheel
sentry-gun: turret
trash-can: junk trash garbage
wooden-crate: crate box container package storage safe
`;

const ICONS = new Map(
  ICON_WORDS.trim()
    .split('\n')
    .flatMap((line) => {
      const [icon = '', ...words] = line.split(/:? /);
      return words.map((word) => [word, icon]);
    }),
);

const BY_BASE: Record<string, string> = {
  weapon: 'pistol-gun',
  ammo: 'bullets',
  outfit: 'sleeveless-jacket',
  bag: 'backpack',
  aid: 'first-aid-kit',
  book: 'book-cover',
};
/** These say how a thing is packed, and count only if no other word says what it is. */
const VAGUE = new Set(
  'bottle can box pack case kit bag carton cup bar top tin device container package part cell gun weapon'.split(' '),
);
const CARRIERS: unknown[] = ['briefcase', 'wooden-crate', 'toolbox', 'first-aid-kit'];
const PLAIN_BOX = 'cardboard-box-closed';

export const CHOSEN_ICONS = [...ICONS.values(), ...Object.values(BY_BASE), PLAIN_BOX];

export function isURL(text: unknown): text is string {
  return typeof text === 'string' && /^https?:\/\//i.test(text);
}

/** An item's own art if a browser can show it, and otherwise the icon that fits it. */
export function iconOf(definition: Definition): string {
  const { icon, tileIcon } = definition.fields;
  if (typeof tileIcon === 'string') return tileIcon;
  return isURL(icon) ? icon : fittingIcon(definition.uniqueID, definition.fields);
}

export function fittingIcon(uniqueID: string, { name, category, model, base }: JsonObject): string {
  const byBase = Object.hasOwn(BY_BASE, String(base)) ? BY_BASE[String(base)] : undefined;
  const named = iconIn(name) ?? iconIn(uniqueID);
  // "Shotgun shells" and "Guide to pistols" are not guns, nor is an "Ore bag" ore.
  if (
    base === 'book' ||
    (base === 'bag' && !CARRIERS.includes(named)) ||
    (base === 'ammo' && named !== 'shotgun-rounds')
  )
    return byBase as string;
  const modelName = typeof model === 'string' ? model.slice(model.lastIndexOf('/')) : undefined;
  return named ?? byBase ?? iconIn(category) ?? iconIn(base) ?? iconIn(modelName) ?? iconIn(model) ?? PLAIN_BOX;
}

/** The last word that has an icon, since that is the noun of "Pistol ammo" and of "Apple pie". */
function iconIn(text: unknown): string | undefined {
  if (typeof text !== 'string') return undefined;
  const words =
    text
      .slice(0, 200)
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const known = words.flatMap(
    (word) => [word, word.replace(/s$/, ''), word.replace(/es$|\d+[a-z]?$/, '')].find((form) => ICONS.has(form)) ?? [],
  );
  return ICONS.get(known.findLast((word) => !VAGUE.has(word)) ?? known.at(-1) ?? '');
}
