/** Letters that Unicode does not treat as another letter with an accent. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};

/**
 * The marks that a script's readers leave out, and still read the same word. Any other is part of its letter, as the
 * vowels of Devanagari and Thai, the voicing of kana, and Cyrillic й and ї are.
 */
const OPTIONAL_MARKS = [
  // What is not seen at all, and the Arabic stroke that only stretches a word.
  /[\p{Default_Ignorable_Code_Point}\u2800\u0640]/gu,
  // Accents; and the vowel points of scripts that are mostly written without them.
  /(?<=^|[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}]|[^\p{L}\p{M}])\p{M}+/gu,
  // Stress marks, though not in Macedonian ѓ and ќ; and the dots of ё.
  /(?<=[аеиоуыэюяієї]\p{M}?)[\u0300\u0301]|(?<=е)\u0308/gu,
];

/** Drops case, and the marks that make no difference to a reader. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  const decomposed = text.normalize('NFKD').toLowerCase();
  const bare = OPTIONAL_MARKS.reduce((rest, marks) => rest.replace(marks, ''), decomposed);
  // Composed again, or one Korean syllable would be found inside another.
  return bare.normalize('NFC').replace(/[^ -~]/g, (letter) => PLAIN_SPELLINGS[letter] ?? letter);
}

/** Returns a test of whether a text holds every word of the query. */
export function wordMatcher(query: string): (text: string) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return (text) => {
    const folded = words.length > 0 ? fold(text) : '';
    return words.every((word) => folded.includes(word));
  };
}
