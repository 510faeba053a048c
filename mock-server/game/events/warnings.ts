import { readKey } from '../../../src/core/data/json.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { type Worded, withEnglish } from '../../../src/core/messages/says.ts';
import { MOST_SLIPS, nearestWord } from '../../../src/core/text/near-miss.ts';

const MOST_WARNINGS = 20;
const LONGEST_KEY = 50;

/** What other inventories call our keys. */
const SYNONYMS: Record<string, string> = {
  inventory: 'items',
  products: 'items',
  groups: 'factions',
  jobs: 'factions',
  qty: 'quantity',
  cost: 'price',
};

export interface Warned extends Worded {
  /** Left out when there is none. */
  warnings?: string[];
}

/** Collects the warnings of one event. */
export class Warnings {
  readonly #messages: Message[] = [];
  readonly #topics = new Set<string>();

  /** Only the first warning on a `topic` is given, since one slip in a script is often in each of its entries. */
  add(message: Message, topic = JSON.stringify(message)): void {
    if (this.#admits(topic)) this.#messages.push(message);
  }

  /** `used` are the keys that mean something here. Those in `ignored` are expected, and mean nothing. */
  checkKeys(path: string, given: object, used: string[], ignored: string[] = []): void {
    for (const [fullKey, value] of Object.entries(given)) {
      if (value === undefined || value === null || used.includes(fullKey) || ignored.includes(fullKey)) continue;
      const key = fullKey.slice(0, LONGEST_KEY);
      if (!this.#admits(JSON.stringify([key, used]))) continue;
      this.#messages.push(warningText.unknownKey({ path, key, meant: nearMiss(key, used) }));
    }
  }

  toReply(): Warned {
    const count = this.#topics.size - this.#messages.length;
    const warnings = count > 0 ? [...this.#messages, warningText.more({ count })] : this.#messages;
    return warnings.length > 0 ? withEnglish({ warnings }) : {};
  }

  /** Counts the topic, and says whether it is new and there is room for it. */
  #admits(topic: string): boolean {
    if (this.#topics.has(topic)) return false;
    this.#topics.add(topic);
    return this.#topics.size <= MOST_WARNINGS;
  }
}

function nearMiss(key: string, known: string[]): string | undefined {
  const synonym = readKey(SYNONYMS, key);
  if (synonym && known.includes(synonym)) return synonym;
  // Two slips turn any very short word into another.
  const allowed = Math.min(MOST_SLIPS, Math.floor(key.length / 2));
  return nearestWord(key, known, allowed);
}
