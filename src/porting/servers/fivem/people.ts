import type { JsonObject } from '../../../core/data/json.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { SnapshotAccount, SnapshotCharacter, SnapshotInventory } from '../../../core/snapshot/snapshot.ts';
import { gangFactionID, gradeClassID } from '../../reading/fivem/grades.ts';
import type { Contents } from './contents.ts';
import type { Inventories } from './inventories.ts';
import { countOnce } from './money.ts';
import type { Source } from './source.ts';

/** A job or a gang. */
export interface Membership {
  name: string;
  grade: number;
  isGang?: boolean;
}

/** A character, in the terms that the frameworks share. */
export interface Person {
  id: string;
  identity: string;
  accountName?: string;
  name: string;
  job?: Membership;
  /** The gang that they are in now comes before any others. */
  others: Membership[];
  /** Cash is `money`. */
  balances: JsonObject;
  pockets?: Contents;
}

/** What the frameworks call having no job and no gang. */
const NO_GROUP = ['unemployed', 'none', 'nogang', 'unemployed2'];

/** Adds characters, with their accounts and pockets. */
export class People {
  readonly #source: Source;
  readonly #inventories: Inventories;
  readonly #accounts = new Map<string, SnapshotAccount>();
  readonly #pockets = new Map<string, SnapshotInventory | undefined>();
  #withoutLicence = 0;

  constructor(source: Source, inventories: Inventories) {
    this.#source = source;
    this.#inventories = inventories;
  }

  add(person: Person, table: string): void {
    const { id, identity, name, job, pockets } = person;
    if (this.#pockets.has(id)) {
      this.#keepRepeated(person, table);
      return;
    }
    const wealth = countOnce(this.#source, person, person.balances, pockets ?? { stacks: [], unread: [] });
    const isOther = (other: Membership) => !NO_GROUP.includes(other.name) && (other.isGang || other.name !== job?.name);
    const others = person.others.filter(isOther);
    const main = job && this.#groupOf(job);
    const groups = [
      ...(main && !NO_GROUP.includes(job.name) ? [main] : []),
      ...others.map((other) => this.#groupOf(other)),
    ];
    const known = groups.filter(({ isKnown }) => isKnown);

    const character: SnapshotCharacter = {
      id,
      identity,
      name,
      faction: main?.faction,
      class: main?.class,
      classWhitelists: [...new Set(known.map((group) => group.class))],
      money: wealth.cash,
      data: withoutEmpty({
        balances: wealth.balances,
        overruledBalances: wealth.overruled,
        // Where there is no class to say it.
        job: job && !main?.isKnown ? { name: job.name, grade: job.grade } : {},
        otherJobs: gradesOf(others.filter(({ isGang }) => !isGang)),
        gangs: gradesOf(others.filter(({ isGang }) => isGang)),
      }),
    };
    this.#source.snapshot.characters.push(character);
    this.#join(
      person,
      groups.map(({ faction }) => faction),
    );
    this.#pockets.set(id, pockets && this.#inventories.addPockets(id, pockets, name));
    if (!/^license2?:/.test(identity)) this.#withoutLicence++;
  }

  finish(): void {
    if (this.#withoutLicence > 0) this.#source.report('oddValue', fivemText.noLicence({ count: this.#withoutLicence }));
  }

  #groupOf({ name, grade, isGang }: Membership): { faction: string; class: string; isKnown: boolean } {
    const { catalogue } = this.#source;
    const asGang = isGang ? catalogue.find('faction', gangFactionID(name, true)) : undefined;
    const faction = (asGang ?? catalogue.find('faction', name))?.uniqueID ?? name;
    const id = gradeClassID(faction, grade);
    const known = catalogue.find('class', id);
    return { faction, class: known?.uniqueID ?? id, isKnown: known !== undefined };
  }

  #join({ identity, accountName, name }: Person, factions: string[]): void {
    let account = this.#accounts.get(identity);
    if (!account) {
      account = { identity, name: accountName ?? name };
      this.#accounts.set(identity, account);
      this.#source.snapshot.accounts.push(account);
    }
    account.whitelists = [...new Set([...(account.whitelists ?? []), ...factions])];
  }

  #keepRepeated({ id, name, balances, pockets }: Person, table: string): void {
    const inventory = this.#pockets.get(id) ?? this.#inventories.addPockets(id, { stacks: [], unread: [] });
    this.#pockets.set(id, inventory);
    const earlier = inventory.data?.otherRows;
    const row = JSON.stringify({ name, balances, ...pockets });
    inventory.data = { ...inventory.data, otherRows: [...(Array.isArray(earlier) ? earlier : []), row] };
    this.#source.report('repeatedRow', fivemText.repeatedCharacter({ id, table }), { character: id });
  }
}

/** As the connector names them. */
export function fullName(first: string | undefined, last: string | undefined): string | undefined {
  return `${first ?? ''} ${last ?? ''}`.trim() || undefined;
}

function gradesOf(memberships: Membership[]): JsonObject {
  return Object.fromEntries(memberships.map(({ name, grade }) => [name, grade]));
}

function withoutEmpty(parts: Record<string, JsonObject>): JsonObject {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0));
}
