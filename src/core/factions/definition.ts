import type { ValueOf, Zod } from '../data/validation.ts';
import type { Character } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import { templateProblem } from './templates.ts';

const triple = (z: Zod) => z.tuple([z.number(-1e6, 1e6), z.number(-1e6, 1e6), z.number(-1e6, 1e6)]);
const coordinate = (z: Zod) => z.number(-1e6, 1e6);

export const vectorSchema = (z: Zod) =>
  z.union([z.strictObject({ x: coordinate(z), y: coordinate(z), z: coordinate(z) }), triple(z)]);
const angleSchema = (z: Zod) =>
  z.union([z.strictObject({ p: coordinate(z), y: coordinate(z), r: coordinate(z) }), triple(z)]);

const modelSchema = (z: Zod) => {
  const digits = z
    .text(100)
    .check(
      z.refine(
        (text) => /^[\da-z ]*$/i.test(text),
        'expected bodygroups such as 0120, a list of numbers, or names with numbers',
      ),
    );
  const bodygroups = z.union([digits, z.list(z.int(0, 255), 32), z.record(z.text(100), z.int(0, 255))]);
  // The second entry is a skin number in Lilia, and a label in its documentation.
  const detailed = z.tuple([z.text(500, 1), z.optional(z.union([z.int(0, 255), z.text(100)])), z.optional(bodygroups)]);
  return z.union([z.text(500, 1), detailed]);
};

/** The fields that a class can override. */
const sharedShape = (z: Zod) => {
  const channel = z.int(0, 255);
  const names = z.list(z.text(100, 1), 200);
  const template = (max: number) => z.text(max, 1).check(z.explain(templateProblem));
  const models = z.list(modelSchema(z), 500);
  return {
    name: z.label(100),
    desc: z.text(4000),
    color: z.strictObject({ r: channel, g: channel, b: channel, a: z.optional(channel) }),
    logo: z.text(2048),
    isDefault: z.boolean(),
    index: z.int(1, 32_767),
    models: z.union([z.text(500, 1), models, z.record(z.text(100), models)]),
    weapons: z.union([z.text(100, 1), names]),
    items: names,
    health: z.int(1, 100_000),
    armor: z.int(0, 255),
    scale: z.number(0.01, 100),
    walkSpeed: z.number(0, 10_000),
    runSpeed: z.number(0, 10_000),
    jumpPower: z.number(0, 10_000),
    walkSpeedMultiplier: z.boolean(),
    runSpeedMultiplier: z.boolean(),
    jumpPowerMultiplier: z.boolean(),
    /** D_HT 1, D_FR 2, D_LI 3, D_NU 4. */
    NPCRelations: z.record(z.text(100, 1), z.int(1, 4)),
    /** The engine's BLOOD_COLOR numbers. */
    bloodcolor: z.int(-1, 6),
    limit: z.number(0, 100_000),
    pay: z.int(0, 1_000_000_000),
    payTimer: z.number(0, 31_536_000),
    scoreboardHidden: z.boolean(),
    scoreboardPriority: z.number(-1e6, 1e6),
    spawns: z.record(
      z.text(100, 1),
      z.list(z.strictObject({ position: vectorSchema(z), angle: z.optional(angleSchema(z)) }), 500),
    ),
    mainMenuPosition: z.union([
      vectorSchema(z),
      z.record(z.text(100, 1), z.strictObject({ position: vectorSchema(z), angles: z.optional(angleSchema(z)) })),
    ]),
    commands: z.union([names, z.record(z.text(100, 1), z.boolean())]),
    RecognizesGlobally: z.boolean(),
    isGloballyRecognized: z.boolean(),
    MemberToMemberAutoRecognition: z.boolean(),
    NameTemplate: template(200),
    GetDefaultName: template(200),
    GetDefaultDesc: template(1000),
  };
};

/** Unknown fields are kept, for plugins to read. */
export const factionFieldsSchema = (z: Zod) =>
  z.partial(z.looseObject({ ...sharedShape(z), oneCharOnly: z.boolean() }));

export const classFieldsSchema = (z: Zod) =>
  z.partial(
    z.looseObject({
      ...sharedShape(z),
      faction: z.union([z.uniqueID(), z.int(1)]),
      limit: z.int(0, 100_000),
      isWhitelisted: z.boolean(),
    }),
  );

export type Vector = ValueOf<typeof vectorSchema>;
export type Angle = ValueOf<typeof angleSchema>;

/** The data of a faction or a class, as it is stored and as an admin edits it. */
export type GroupFields = ValueOf<typeof factionFieldsSchema> & ValueOf<typeof classFieldsSchema>;

type Known<Fields> = { [Key in keyof Fields as string extends Key ? never : Key]: Fields[Key] };

/** What the creator has filled in so far. */
export interface CreationInfo {
  name: string;
  desc: string;
  faction: string;
}

/** In code, the name fields can be functions instead of templates. `this` is the faction or class. */
export interface GroupCallbacks {
  /** Return `[name, false]` to let a typed name stand. */
  NameTemplate?: string | ((this: Group, info: CreationInfo, client: Player) => string | [string, boolean]);
  GetDefaultName?: string | ((this: Group, client: Player) => string);
  GetDefaultDesc?: string | ((this: Group, client: Player) => string);
  OnCheckLimitReached?(this: Group, character: Character, client: Player): boolean;
  OnTransferred?(this: Group, client: Player, oldFaction: number | undefined): void;
  OnSpawn?(this: Group, client: Player): void;
  /** Classes only: return false to keep a player out. */
  OnCanBe?(this: Group, client: Player): boolean | undefined;
}

export const CALLBACK_NAMES = [
  'NameTemplate',
  'GetDefaultName',
  'GetDefaultDesc',
  'OnCheckLimitReached',
  'OnTransferred',
  'OnSpawn',
  'OnCanBe',
] as const;

export type GroupSettings = Omit<Known<GroupFields>, keyof GroupCallbacks> & GroupCallbacks;
export type GroupDefinition = GroupSettings & Record<string, unknown>;

/** A registered faction or class. A class's `faction` is a uniqueID. */
export type Group = GroupDefinition & {
  uniqueID: string;
  index: number;
  name: string;
  isDefault: boolean;
  faction?: string;
  /** The check by `limit`, for an `OnCheckLimitReached` to fall back on. */
  CheckFactionLimitReached(character: Character): boolean;
};

export type GroupKind = 'faction' | 'class';

export function toTriple(value: Vector | Angle): [number, number, number] {
  if (Array.isArray(value)) return value;
  return 'p' in value ? [value.p, value.y, value.r] : [value.x, value.y, value.z];
}
