import type { Group, GroupDefinition, GroupKind } from '../../src/core/factions/definition.ts';
import type { Player } from '../../src/core/people/player.ts';
import { registerGroup } from '../game/factions/assigning.ts';
import { joinClass, setWhitelisted, transferToFaction } from '../game/factions/membership.ts';
import type { Game } from '../game/game.ts';
import { ownInventoryIDs } from '../game/presence/visibility.ts';

/** `world.faction` and `world.class`. The groups that it hands out stay up to date, and their fields can be assigned. */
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
  register(uniqueID: string, definition: GroupDefinition = {}): Group {
    registerGroup(this.#game.model, this.#kind, uniqueID, definition);
    return this.get(uniqueID) as Group;
  }

  get(uniqueIDOrIndex: string | number): Group | undefined {
    return this.#game.model.groups[this.#kind].live(uniqueIDOrIndex);
  }

  getAll(): Group[] {
    const registry = this.#game.model.groups[this.#kind];
    return registry.all().map(registry.forPlugins);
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
    const group = this.#game.model.groups[this.#kind].get(key);
    if (!group) throw new Error(`There is no ${this.#kind} "${key}"`);
    return group;
  }
}
