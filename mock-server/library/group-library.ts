import type { Group, GroupDefinition, GroupKind } from '../../src/core/factions/definition.ts';
import { checkGroup } from '../../src/core/factions/validate-group.ts';
import { say } from '../../src/core/messages/message.ts';
import type { Player } from '../../src/core/people/player.ts';
import { joinClass, setWhitelisted, transferToFaction } from '../game/factions/membership.ts';
import type { Game } from '../game/game.ts';
import { ownInventoryIDs } from '../game/presence/visibility.ts';

/** `world.faction` and `world.class`. */
export class GroupLibrary {
  readonly #game: Game;
  readonly #kind: GroupKind;

  /** @internal */
  constructor(game: Game, kind: GroupKind) {
    this.#game = game;
    this.#kind = kind;
  }

  /** By uniqueID. */
  get list(): Record<string, Group> {
    return Object.fromEntries(this.getAll().map((group) => [group.uniqueID, group]));
  }

  get indices(): Record<number, Group> {
    return Object.fromEntries(this.getAll().map((group) => [group.index, group]));
  }

  /** Registering a uniqueID again merges the fields, also over a stored one's. */
  register(uniqueID: string, definition: GroupDefinition): Group {
    const { model } = this.#game;
    const checked = checkGroup(model, this.#kind, uniqueID, definition);
    if ('problem' in checked)
      throw new TypeError(`The ${this.#kind} "${uniqueID}" is not valid: ${say(checked.problem)}`);
    model.groups[this.#kind].register(uniqueID, checked.value);
    return this.#require(uniqueID);
  }

  get(uniqueIDOrIndex: string | number): Group | undefined {
    return this.#game.model.groups[this.#kind].get(uniqueIDOrIndex);
  }

  getAll(): Group[] {
    return this.#game.model.groups[this.#kind].all();
  }

  /** Moves the player's character in, as an admin would: with no whitelist and no limit. */
  transfer(client: Player, uniqueIDOrIndex: string | number): Promise<void> {
    const move = () => {
      const group = this.#require(uniqueIDOrIndex);
      if (this.#kind === 'faction') transferToFaction(client, group);
      else joinClass(client, group, 'forced');
    };
    return this.#game.model.transact('transfer', move, ownInventoryIDs(client));
  }

  setWhitelisted(client: Player, uniqueIDOrIndex: string | number, isListed = true): Promise<void> {
    return this.#game.model.transact('whitelist', () =>
      setWhitelisted(client, this.#kind, this.#require(uniqueIDOrIndex), isListed),
    );
  }

  #require(key: string | number): Group {
    const group = this.get(key);
    if (!group) throw new Error(`There is no ${this.#kind} "${key}"`);
    return group;
  }
}
