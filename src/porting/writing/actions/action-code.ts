import type { JsonObject } from '../../../core/data/json.ts';
import type { DeclaredAction } from '../../../core/items/declared-actions.ts';
import { luaMember, luaString } from '../../lua/literals.ts';
import type { Target } from '../../schema.ts';
import type { Port } from '../port.ts';
import { ACTION_WORDS, type ActionWords } from './words.ts';

/** The client ends Parallax's progress bar, so the server checks the time. This allows for their clocks. */
const SLACK_SECONDS = 0.25;

const indented = (lines: string[]) => lines.map((line) => (line ? `\t${line}` : line));
const block = (opening: string, body: string[], closing = 'end') => [opening, ...indented(body), closing];
const when = (condition: unknown, ...lines: string[]) => (condition ? lines : []);

/** One declared action as an item function of the target's. */
export class ActionCode {
  readonly #port: Port;
  readonly #words: ActionWords;
  readonly #action: DeclaredAction;
  readonly #fields: JsonObject;

  constructor(port: Port, fields: JsonObject, action: DeclaredAction) {
    this.#port = port;
    this.#words = ACTION_WORDS[port.to.id as Target];
    this.#action = action;
    this.#fields = fields;
  }

  /** The whole action, under that key. */
  lines(key: string): string[] {
    const { to } = this.#port;
    const isParallax = to.id === 'parallax';
    const params = isParallax ? 'action, client, item' : 'item';
    const table = [
      `name = ${luaString(this.#action.label)},`,
      `${to.actionKeys.canRun} = function(${params}) return mayUse(${this.#asker}, item) end,`,
      ...block(`${to.actionKeys.run} = function(${params})`, [
        ...when(!isParallax, 'local client = item.player'),
        ...this.#run(),
      ]),
    ];
    return block('do', [
      ...block('local function mayUse(client, item)', [...this.#admission(), ...this.#affordability(), 'return true']),
      '',
      '-- Returns whether the item is still to be removed.',
      ...block('local function carryOut(client, item)', this.#effects()),
      '',
      ...(isParallax
        ? block(`ITEM:AddAction(${luaString(key)}, {`, table, '})')
        : block(`${luaMember('ITEM.functions', key)} = {`, table, '}')),
    ]);
  }

  /** Lays its label and its limits over the function of that key, whose own code and guard stay. */
  overlay(key: string): string[] {
    const { id, actionKeys } = this.#port.to;
    const [name, guard] = [luaString(key), actionKeys.canRun];
    const isParallax = id === 'parallax';
    const params = isParallax ? 'action, client, item, ...' : 'item, ...';
    const original = isParallax
      ? `ax.item:GetActionsForClass(ITEM.class)[${name}] or ax.item:GetActionsForClass(ITEM.base)[${name}]`
      : luaMember('ITEM.functions', key);
    return block('do', [
      ...block('local function mayUse(client)', [...this.#admission(), 'return true']),
      '',
      `local original = ${original} or {${guard} = function() return false end}`,
      'local edited = table.Copy(original)',
      `edited.name = ${luaString(this.#action.label)}`,
      ...block(`function edited.${guard}(${params})`, [
        `if not mayUse(${this.#asker}) then return false end`,
        `if original.${guard} then return original.${guard}(${params}) end`,
        'return true',
      ]),
      isParallax ? `ITEM:AddAction(${name}, edited)` : `${luaMember('ITEM.functions', key)} = edited`,
    ]);
  }

  get #asker(): string {
    return this.#port.to.id === 'parallax' ? 'client' : 'item.player or CLIENT and LocalPlayer()';
  }

  /** Only NutScript and Lilia keep a quantity in one item. */
  #stacks(fields: JsonObject): boolean {
    return fields.isStackable === true && ['nutscript', 'lilia'].includes(this.#port.to.id);
  }

  #idOf(kind: string, uniqueID: string): string {
    return luaString(this.#port.placed.get(`${kind}:${uniqueID}`)?.gameID ?? uniqueID);
  }

  #admission(): string[] {
    const { getCharacter, factionID, classID } = this.#words;
    const { closed, factions = [], classes = [], exceptFactions = [] } = this.#action;
    const isAmong = (kind: string, ids: string[], own: string) =>
      `table.HasValue({${ids.map((id) => this.#idOf(kind, id)).join(', ')}}, ${own})`;
    return [
      ...when(closed, 'local isClosed = true', 'if isClosed then return false end'),
      `local character = IsValid(client) and client:${getCharacter}()`,
      'if not character then return false end',
      ...when(factions.length, `if not ${isAmong('faction', factions, factionID)} then return false end`),
      ...when(exceptFactions.length, `if ${isAmong('faction', exceptFactions, factionID)} then return false end`),
      ...when(classes.length, `if not ${isAmong('class', classes, classID)} then return false end`),
    ];
  }

  #affordability(): string[] {
    const { getInventory, getItems, getData, typeField } = this.#words;
    const { consume = 0, wear } = this.#action;
    const stacks = this.#stacks(this.#fields);
    const hasInside = this.#fields.isBag === true && this.#port.to.id !== 'parallax';
    return [
      `local inventory = character:${getInventory}()`,
      `if not inventory or not inventory:${getItems}()[item.id] then return false end`,
      ...when(wear, `if item:${getData}("condition", 100) <= 0 then return false end`),
      ...when(
        consume > 0 && hasInside,
        `local inside = item.${getInventory} and item:${getInventory}()`,
        `if inside and next(inside:${getItems}()) then return false end`,
      ),
      ...when(consume > 1 && stacks, `if item:getQuantity() < ${consume} then return false end`),
      ...when(
        consume > 1 && !stacks,
        'local count = 0',
        ...block(`for _, other in pairs(inventory:${getItems}()) do`, [
          `if other.${typeField} == item.${typeField} then count = count + 1 end`,
        ]),
        `if count < ${consume} then return false end`,
      ),
    ];
  }

  #run(): string[] {
    const { id } = this.#port.to;
    const { getCharacter, getInventory, showProgress, remove } = this.#words;
    const { label, seconds, closed, factions, classes, exceptFactions, wear, consume = 0 } = this.#action;
    const isLimited = Boolean(closed || factions || classes || exceptFactions || wear || seconds || consume > 1);
    const check = when(id === 'nutscript' && isLimited, 'if not mayUse(client, item) then return false end');
    if (!seconds) return [...check, 'return carryOut(client, item)'];

    const isParallax = id === 'parallax';
    return [
      ...check,
      `local character = client:${getCharacter}()`,
      ...when(
        isParallax,
        `local inventory, earliest = character:${getInventory}(), CurTime() + ${seconds} - ${SLACK_SECONDS}`,
      ),
      ...block(
        `client:${showProgress}(${luaString(label)}, ${seconds}, function()`,
        [
          ...when(isParallax, 'if CurTime() < earliest then return end'),
          `if not mayUse(client, item) or not client:Alive() or client:${getCharacter}() ~= character then return end`,
          `if carryOut(client, item) then ${remove('item')} end`,
        ],
        'end)',
      ),
      'return false',
    ];
  }

  #effects(): string[] {
    const { getCharacter, getInventory, getData, setData } = this.#words;
    const { consume = 0, wear, uses, usesKey = 'uses', gives = [], health = 0, armor = 0 } = this.#action;
    const plus = (amount: number) => (amount < 0 ? `- ${-amount}` : `+ ${amount}`);
    const needsInventory = gives.length > 0 || (consume > 1 && !this.#stacks(this.#fields));
    const counter = luaString(usesKey);
    const lastUse = [...this.#cost(), ...gives.flatMap((gift) => this.#gift(gift.uniqueID, gift.quantity))];
    return [
      ...when(needsInventory, `local inventory = client:${getCharacter}():${getInventory}()`),
      'local isUsedUp = false',
      ...when(wear, `item:${setData}("condition", math.max(0, item:${getData}("condition", 100) - ${wear}))`),
      ...(uses === undefined
        ? lastUse
        : [
            `local usesLeft = item:${getData}(${counter}, ${uses}) - 1`,
            'if usesLeft > 0 then',
            `\titem:${setData}(${counter}, usesLeft)`,
            // What is left of a stack starts afresh.
            ...block('else', [...when(consume > 0, `item:${setData}(${counter}, nil)`), ...lastUse]),
          ]),
      ...when(armor, `client:SetArmor(math.max(0, math.min(client:Armor() ${plus(armor)}, 255)))`),
      ...when(health, `client:SetHealth(math.min(client:Health() ${plus(health)}, client:GetMaxHealth()))`),
      ...when(health < 0, 'if client:Health() <= 0 then client:Kill() end'),
      'return isUsedUp',
    ];
  }

  #cost(): string[] {
    const { getItems, typeField, remove } = this.#words;
    const { consume = 0, gives = [] } = this.#action;
    if (consume === 0) return [];
    // It goes at once where what it gives may need its space.
    const ending = gives.length > 0 ? remove('item') : 'isUsedUp = true';
    if (this.#stacks(this.#fields))
      return [`if item:getQuantity() > ${consume} then item:addQuantity(-${consume}) else ${ending} end`];
    return [
      ...when(
        consume > 1,
        `local owed = ${consume - 1}`,
        ...block(
          `for _, other in pairs(inventory:${getItems}()) do`,
          block(`if owed > 0 and other.id ~= item.id and other.${typeField} == item.${typeField} then`, [
            'owed = owed - 1',
            remove('other'),
          ]),
        ),
      ),
      ending,
    ];
  }

  #gift(uniqueID: string, quantity: number): string[] {
    const fields = this.#port.wanted.get(`item:${uniqueID}`)?.fields ?? {};
    const give = (times: number, stackSize?: number) => {
      const lines = this.#words.give(this.#idOf('item', uniqueID), stackSize);
      return when(times > 0, ...block(times === 1 ? 'do' : `for _ = 1, ${times} do`, lines));
    };
    if (!this.#stacks(fields)) return give(quantity);
    const most = Math.max(1, Number(fields.maxQuantity) || 1);
    return [...give(Math.floor(quantity / most), most), ...give(Math.sign(quantity % most), quantity % most)];
  }
}
