import { expect, it } from 'vitest';
import { tidy } from '../../../mock-server/game/characters/creation.ts';
import { isUniqueID } from '../../../src/core/factions/validate-group.ts';
import { fold, wordMatcher } from '../../../src/core/text/fold.ts';

it.each([
  ['Latin accents', 'Åsa Müller-Ødegård', 'asa muller-odegard'],
  ['Turkish dots', 'İpek', 'ipek'],
  ['Greek accents', 'Οδυσσέας', 'ΟΔΥΣΣΕΑΣ'],
  ['Russian ё and stress', 'Алёна Ивано́ва', 'алена иванова'],
  ['Hebrew points', 'שָׁלוֹם', 'שלום'],
  ['Arabic vowels and hamza', 'أَحْمَد', 'احمد'],
  ['half-width kana', 'ｶﾞﾝ', 'ガン'],
  ['a Persian non-joiner', 'علی\u200cرضا', 'علیرضا'],
  ['an Arabic stretch', 'محـمد', 'محمد'],
  ['blank fillers', 'An\u3164na\u2800', 'Anna'],
  ['a variation selector', '葛\u{e0100}', '葛'],
])('takes %s for the same', (_, one, other) => {
  expect(fold(one)).toBe(fold(other));
});

it.each([
  ['Devanagari vowels', 'राम', 'रमा'],
  ['Tamil vowels', 'மணி', 'மண'],
  ['Thai vowels and tones', 'ป่า', 'ป้า'],
  ['the voicing of kana', 'かき', 'かぎ'],
  ['й and и', 'Май', 'Маи'],
  ['Ukrainian ї and і', 'Їва', 'Іва'],
  ['Macedonian ќ and к', 'Ќиро', 'Киро'],
])('tells %s apart', (_, one, other) => {
  expect(fold(one)).not.toBe(fold(other));
});

it('finds whole Korean syllables, and not one inside another', () => {
  expect(['하늘', '한국'].filter(wordMatcher('하'))).toEqual(['하늘']);
});

it('lets names and ids keep what their script is spelt with', () => {
  expect(['علی\u200cرضا', 'Ma\u200cren', 'Ma\u202eren'].map(tidy)).toEqual(['علی\u200cرضا', 'Maren', 'Maren']);
  expect(isUniqueID(fold('तलवार'))).toBe(true);
});
