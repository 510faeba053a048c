import { openPanelsOf, type Panel } from '../inventory/panels.ts';
import { isMessage, say, type Text, toMessage } from '../messages/message.ts';
import { refuse } from '../messages/refusal.ts';
import { withEnglish } from '../messages/says.ts';
import { LiveRecord } from '../state/live-record.ts';
import type { PlayerRecord, Role } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { Character } from './character.ts';
import { isAtLeast, leastRoleFor } from './privileges.ts';
import { knownName } from './recognition.ts';

/** The person at the browser: the `client` of rules and hooks. */
export class Player extends LiveRecord<PlayerRecord> {
  /** @internal */
  constructor(model: Model, record: PlayerRecord) {
    super(model, model.tables.player, record);
  }

  get name(): string {
    return this.record.name;
  }

  get role(): Role {
    return this.record.role;
  }

  /** The panels on this player's screen, each under "inv" and its inventory's id. */
  get gui(): Record<string, Panel> {
    return Object.fromEntries(openPanelsOf(this).map((panel) => [`inv${panel.inventory.id}`, panel]));
  }

  isAdmin(): boolean {
    return isAtLeast(this.role, 'admin');
  }

  /** False for a privilege that does not exist. */
  hasPrivilege(id: string): boolean {
    const least = leastRoleFor(this.world, id);
    return least !== undefined && isAtLeast(this.role, least);
  }

  /** Whether the active character holds any of these flags. */
  hasFlags(flags: string): boolean {
    return this.getChar()?.hasFlags(flags) ?? false;
  }

  /** Another player's name as this one knows it. Use it in anything that this player will read. */
  nameOf(other: Player): string {
    return say(knownName(this, other));
  }

  getChar(): Character | undefined {
    const { characterID } = this.record;
    return characterID === null ? undefined : this.world.character(characterID);
  }

  // Garry's Mod's names, as an `OnSpawn` uses them. Each acts on the active character.

  Give(weapon: string): Promise<void> {
    return characterOf(this).giveWeapon(weapon);
  }

  SetHealth(health: number): Promise<void> {
    return characterOf(this).setHealth(health);
  }

  SetArmor(armor: number): Promise<void> {
    return characterOf(this).setArmor(armor);
  }

  /** Shows a passing note, or with a title a page to read. */
  notify(text: Text, title?: string): Promise<void> {
    return this.world.transact('notify', () => {
      const message = isMessage(text) ? text : toMessage(String(text));
      this.world.draft.notices.push(withEnglish({ playerID: this.id, text: message, title: title && String(title) }));
    });
  }
}

export function characterOf(player: Player): Character {
  return player.getChar() ?? refuse('noCharacter', {});
}
