import * as z from 'zod/mini';
import { coded, explain, integer, label, listOf, number, text, uniqueIDSchema } from '../data/schemas.ts';
import { faultText } from '../messages/english/faults.ts';
import type { Character } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import { pocketShape } from '../people/pocket-fields.ts';
import { templateProblem } from './templates.ts';

const coordinate = number(-1e6, 1e6);
const triple = z.tuple([coordinate, coordinate, coordinate]);

export const vectorSchema = z.union([z.strictObject({ x: coordinate, y: coordinate, z: coordinate }), triple]);
export const angleSchema = z.union([z.strictObject({ p: coordinate, y: coordinate, r: coordinate }), triple]);

const digits = text(100).check(z.refine((value) => /^[\da-z ]*$/i.test(value), coded(faultText.badBodygroups())));
const bodygroups = z.union([digits, listOf(integer(0, 255), 32), z.record(text(100), integer(0, 255))]);
// The second entry is a skin number in Lilia, and a label in its documentation.
const detailed = z.tuple([text(500, 1), z.optional(z.union([integer(0, 255), text(100)])), z.optional(bodygroups)]);
const modelSchema = z.union([text(500, 1), detailed]);

const channel = integer(0, 255);
const names = listOf(text(100, 1), 200);
const template = (max: number) => text(max, 1).check(explain(templateProblem));
const models = listOf(modelSchema, 500);

/** The fields that a class can override. */
const sharedShape = {
  name: label(100),
  desc: text(4000),
  color: z.strictObject({ r: channel, g: channel, b: channel, a: z.optional(channel) }),
  logo: text(2048),
  isDefault: z.boolean(),
  index: integer(1, 32_767),
  models: z.union([text(500, 1), models, z.record(text(100), models)]),
  weapons: z.union([text(100, 1), names]),
  items: names,
  ...pocketShape,
  health: integer(1, 100_000),
  armor: integer(0, 255),
  scale: number(0.01, 100),
  walkSpeed: number(0, 10_000),
  runSpeed: number(0, 10_000),
  jumpPower: number(0, 10_000),
  walkSpeedMultiplier: z.boolean(),
  runSpeedMultiplier: z.boolean(),
  jumpPowerMultiplier: z.boolean(),
  /** D_HT 1, D_FR 2, D_LI 3, D_NU 4. */
  NPCRelations: z.record(text(100, 1), integer(1, 4)),
  /** The engine's BLOOD_COLOR numbers. */
  bloodcolor: integer(-1, 6),
  limit: number(0, 100_000),
  pay: integer(0, 1_000_000_000),
  payTimer: number(0, 31_536_000),
  scoreboardHidden: z.boolean(),
  scoreboardPriority: number(-1e6, 1e6),
  spawns: z.record(
    text(100, 1),
    listOf(z.strictObject({ position: vectorSchema, angle: z.optional(angleSchema) }), 500),
  ),
  mainMenuPosition: z.union([
    vectorSchema,
    z.record(text(100, 1), z.strictObject({ position: vectorSchema, angles: z.optional(angleSchema) })),
  ]),
  commands: z.union([names, z.record(text(100, 1), z.boolean())]),
  RecognizesGlobally: z.boolean(),
  isGloballyRecognized: z.boolean(),
  MemberToMemberAutoRecognition: z.boolean(),
  NameTemplate: template(200),
  GetDefaultName: template(200),
  GetDefaultDesc: template(1000),
};

/** Unknown fields are kept, for plugins to read. */
export const factionFieldsSchema = z.partial(z.looseObject({ ...sharedShape, oneCharOnly: z.boolean() }));

export const classFieldsSchema = z.partial(
  z.looseObject({
    ...sharedShape,
    faction: z.union([uniqueIDSchema, integer(1)]),
    limit: integer(0, 100_000),
    isWhitelisted: z.boolean(),
  }),
);

export type Vector = z.infer<typeof vectorSchema>;
export type Angle = z.infer<typeof angleSchema>;

/** The data of a faction or a class, as it is stored and as an admin edits it. */
export type GroupFields = z.infer<typeof factionFieldsSchema> & z.infer<typeof classFieldsSchema>;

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
