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

/** Parallax knows a language by its code, and the others by its name. */
export function languageCode(name: string): string {
  return CODES.get(name) ?? name;
}

export function languageName(codeOrName: string): string {
  const given = codeOrName.toLowerCase();
  return [...CODES].find(([, code]) => code === given)?.[0] ?? given;
}
