import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { defineMessages, ENGLISH, say, toMessage } from '../../../src/core/messages/message.ts';
import { deny, describeRefusal, messageOf, refusal } from '../../../src/core/messages/refusal.ts';
import { reworded, withEnglish } from '../../../src/core/messages/says.ts';

const orchard = defineMessages('orchard', {
  pears: (p) => `${p.count} pears`,
  plums: () => 'plums',
  picked: (p) => `${p.who} picked ${p.fruit.join(' and ')}.`,
});
const DUTCH = {
  'orchard.pears': (p) => `${p.count} peren`,
  'orchard.plums': () => 'pruimen',
  'orchard.picked': (p) => `${p.who} plukte ${p.fruit.join(' en ')}.`,
  noMatch: (p) => `Geen ${p.what} heet "${p.text}".`,
};
const picked = orchard.picked({ who: 'Ada', fruit: [orchard.pears({ count: 2 }), orchard.plums()] });

it('words a message, and those inside it, by the reader’s sentences', () => {
  const received = JSON.parse(JSON.stringify(picked));
  expect(say(received)).toBe('Ada picked 2 pears and plums.');
  expect(say(received, DUTCH)).toBe('Ada plukte 2 peren en pruimen.');
});

it('leaves a user’s text alone, even where it looks like a code', () => {
  expect(toMessage('orchard.plums')).toEqual({ code: 'text', params: { text: 'orchard.plums' } });
  expect(say(toMessage('orchard.plums'))).toBe('orchard.plums');
});

it('sends English with the message beside it, and keeps the English for a reader who lacks a sentence', () => {
  const sent = withEnglish({ id: 3, name: 'Ada', note: picked });
  expect(sent).toEqual({ id: 3, name: 'Ada', note: 'Ada picked 2 pears and plums.', says: { note: picked } });
  expect(reworded(sent, DUTCH).note).toBe('Ada plukte 2 peren en pruimen.');
  const { 'orchard.plums': _plums, ...partial } = DUTCH;
  expect(reworded(sent, partial).note).toBe('Ada picked 2 pears and plums.');
  expect(withEnglish({ name: 'Ada' })).toEqual({ name: 'Ada' });
});

it('keeps a refusal’s parameters in English for programs', () => {
  const refused = refusal('noMatch', { what: orchard.plums(), text: 'x' });
  expect(refused.params).toEqual({ what: 'plums', text: 'x' });
  expect(describeRefusal(refused, ENGLISH)).toBe('No plums matches "x".');
  expect(describeRefusal(refused, DUTCH)).toBe('Geen pruimen heet "x".');
  expect(say(messageOf(refused), DUTCH)).toBe('Geen pruimen heet "x".');
  expect(() => deny(orchard.plums())).toThrow(
    expect.objectContaining({
      message: 'plums',
      refusal: { code: 'denied', params: { reason: 'plums' }, says: { reason: { code: 'orchard.plums' } } },
    }),
  );
});

it('has every subject in the catalogue', () => {
  const catalogue = readFileSync('src/core/messages/catalogue.ts', 'utf8');
  const missing = readdirSync('src/core/messages/english').filter((file) => !catalogue.includes(`./english/${file}`));
  // These come with `refusal.ts`.
  expect(missing).toEqual(['refusals.ts']);
});
