const CODES = new Map(
  Object.entries({
    english: 'en',
    german: 'de',
    french: 'fr',
    spanish: 'es',
    italian: 'it',
    portuguese: 'pt',
    dutch: 'nl',
    polish: 'pl',
    russian: 'ru',
    ukrainian: 'uk',
    bulgarian: 'bg',
    czech: 'cs',
    norwegian: 'no',
    swedish: 'sv',
    turkish: 'tr',
    korean: 'ko',
    japanese: 'ja',
    chinese: 'zh',
  }),
);

export const DEFAULT_LANGUAGE = 'english';

/** Those that a framework has a table for before a schema loads, by its namespace. */
export const OWN_LANGUAGES: Record<string, string[]> = {
  ix: 'dutch english french german korean norwegian polish portuguese russian spanish'.split(' '),
  nut: 'dutch english french korean norwegian polish portuguese russian spanish'.split(' '),
  lia: 'english french german portuguese russian spanish'.split(' '),
};

/** Parallax knows a language by its code, and the others by its name. */
export function languageCode(name: string): string {
  return CODES.get(name) ?? name;
}

export function languageName(codeOrName: string): string {
  const given = codeOrName.toLowerCase();
  return [...CODES].find(([, code]) => code === given)?.[0] ?? given;
}
