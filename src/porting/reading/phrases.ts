import { asTable } from '../evaluation/values.ts';
import { DEFAULT_LANGUAGE, languageName } from '../frameworks/languages.ts';
import type { Definition, Phrase, Problem } from '../schema.ts';
import type { Registry } from './registry.ts';

const TRANSLATED_FIELDS = ['name', 'desc', 'category', 'useName'];

/** The frameworks' own keys that schemas borrow, with wording of ours. */
const BUILT_IN = new Map(
  Object.entries({
    noDesc: '',
    itemCatAmmunition: 'Ammunition',
    itemCatGrenades: 'Grenades',
    itemCatLiterature: 'Literature',
  }),
);

export function phrasesIn({ languages }: Registry): Phrase[] {
  return [...languages.entries].flatMap(([language, value]) => {
    const table = asTable(value);
    return [...(table?.entries ?? [])].flatMap(([key, text]) => {
      const file = table?.origins.get(key)?.file.path;
      return typeof key === 'string' && typeof text === 'string' && file
        ? { language: String(language), key, text, file }
        : [];
    });
  });
}

/** A word that nobody would mean a player to read. */
export function looksLikeKey(text: string): boolean {
  return /^(@[\w.]+|[a-z]\w*?[A-Z_]\w*|[A-Z][a-z]+[A-Z]\w*Desc)$/.test(text.slice(0, 200));
}

/** "categoryHotFood" as "Hot Food", for a key that no language table has. */
export function wordsOfKey(key: string): string {
  const spaced = key.replace(/^@?(item)?(category|cat)?(?=[A-Z_])|^@/, '').replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
  return spaced.trim() || key;
}

export class Phrasebook {
  readonly #chosen = new Map<string, string>();
  /** From English, or else from whichever language has the key. */
  readonly #fallback = new Map<string, string>();
  readonly #english = new Map<string, string>();

  constructor(phrases: Phrase[], language = DEFAULT_LANGUAGE) {
    const wanted = languageName(language);
    for (const phrase of phrases) {
      if (phrase.language === wanted) this.#chosen.set(phrase.key, phrase.text);
      if (phrase.language === DEFAULT_LANGUAGE) this.#english.set(phrase.key, phrase.text);
      else if (!this.#fallback.has(phrase.key)) this.#fallback.set(phrase.key, phrase.text);
    }
  }

  /** English text is often its own key in the other tables, so those are asked only for what is plainly a key. */
  find(given: string): string | undefined {
    const key = given.replace(/^@/, '');
    const text = this.#chosen.get(key) ?? this.#english.get(key) ?? BUILT_IN.get(key);
    return text ?? (looksLikeKey(given) ? this.#fallback.get(key) : undefined) ?? (given === '@misc' ? key : undefined);
  }

  translate(definition: Definition, problems: Problem[]): void {
    for (const field of TRANSLATED_FIELDS) {
      const given = definition.fields[field];
      if (typeof given !== 'string') continue;
      const text = this.find(given);
      if (text !== undefined && text !== given) {
        definition.fields[field] = text;
        definition.phraseKeys[field] = given;
      } else if (text === undefined && field !== 'category' && looksLikeKey(given) && definition.source) {
        problems.push({
          ...definition.source,
          message: `Its ${field}, "${given}", looks like a phrase key, and no language table here has it.`,
        });
      }
    }
  }
}
