import { expect, it } from 'vitest';
import { ACTIONS } from '../../../src/core/actions/registry.ts';
import { ENGLISH } from '../../../src/core/messages/catalogue.ts';
import { describeRefusal } from '../../../src/core/messages/refusal.ts';
import { rewordedAll } from '../../../src/core/messages/says.ts';
import { browserFor } from '../../support/browser.ts';
import { serveTown } from '../../support/served-town.ts';
import { tourServer } from '../../support/server-tour.ts';

/** A language without a letter of its own: each sentence is its number, and then its parameters. */
const NUMBERS = Object.fromEntries(
  Object.keys(ENGLISH).map((code, index) => [code, (params) => `⟦${[index, ...stringsIn(params)].join('¦')}⟧`]),
);

/** The values that stand for something, and are the same in any language. */
const IDENTIFIERS = Object.values({
  json: ['string', 'undefined', 'true', 'false'],
  accessActions: ['repl', 'transfer', 'add'],
  ruleAnswers: ['allows', 'abstains', 'denies', 'not asked'],
  screens: ['wipeImages'],
  icons: ['city-car'],
  sentByTheTour: ['args', 'e', 'invName', 'maxRows', 'buyData'],
}).flat();

function stringsIn(value, { withKeys = false } = {}) {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value)
    .filter(([key]) => key !== 'says')
    .flatMap(([key, inner]) => [...(withKeys ? [key] : []), ...stringsIn(inner, { withKeys })]);
}

/** What a reader shows of one reply. */
function shownIn(sentences, reply) {
  return reply.error ? [describeRefusal(reply.error, sentences)] : stringsIn(rewordedAll(reply, sentences));
}

/** The names and field names in the world's records and commands, and the command lines that were typed. */
async function worldTextsOf({ game }) {
  const entries = await game.store.searchLedger({ limit: 1000 });
  const commands = game.commands.entries().map(([name, { syntax, arguments: args }]) => [name, syntax, args]);
  const typedLine = (note) => note?.startsWith('/') && note.replace(/ \(\w+\)$/, '');
  const stored = entries.map(({ type, changes, note }) => [type, changes, typedLine(note)]);
  const registered = [game.model.catalogue.all(), game.storage.entries(), [...game.model.privileges.keys()]];
  const texts = stringsIn([stored, commands, registered, Object.keys(ACTIONS)], { withKeys: true });
  // A name template comes out as some of its pieces.
  return texts.flatMap((text) => [text, ...text.split(/[{|}]/).map((piece) => piece.trim())]);
}

/** The words in `texts` that are not within one of `known`, quoted whole. */
function wordsBeyond(known, texts) {
  const quotes = [...new Set(known)].filter((text) => /[a-z]/i.test(text)).sort((a, b) => b.length - a.length);
  const literal = (text) => text.replace(/[^\w\s]/g, (sign) => (sign < '\x80' ? `\\${sign}` : sign));
  const anyQuote = new RegExp(`(?<![a-zA-Z])(${quotes.map(literal).join('|')})(?![a-zA-Z])`, 'g');
  return [...new Set(texts.flatMap((text) => text.replace(anyQuote, ' ').match(/[a-z]+/gi) ?? []))];
}

it('leaves no English in what the server says, for a reader with another language', async () => {
  const { town, said } = await tourServer();
  const known = [...(await worldTextsOf(town)), ...IDENTIFIERS];

  for (const [topic, replies] of Object.entries(said)) {
    const wordsIn = (sentences) =>
      wordsBeyond(
        known,
        replies.flatMap((reply) => shownIn(sentences, reply)),
      );
    expect.soft(wordsIn(NUMBERS), topic).toEqual([]);
    expect.soft(wordsIn(ENGLISH).length, `${topic} in English`).toBeGreaterThan(15);
    // The English that programs read is what the catalogue says.
    expect.soft(rewordedAll(replies, ENGLISH), topic).toEqual(replies);
  }
  expect(town.logged).toEqual([]);
});

it('sends a plugin’s plain text under the code that no language changes', async () => {
  const town = await serveTown();
  const maren = await town.as('player');
  const browser = browserFor(town.game, maren.player());
  await browser.connect();
  town.world.command.add('wave', { onRun: (client) => client.notify('Ahoy.') && '@You wave.' });
  town.world.command.add('shout', { onRun: () => 'Not here.' });
  const send = async (text) => (await maren.post('/api/commands', { text })).body;
  const literal = (text) => ({ code: 'text', params: { text } });

  expect(await send('/wave')).toEqual({ ok: true, message: 'You wave.', says: { message: literal('You wave.') } });
  expect(await send('/shout')).toEqual({
    error: { code: 'denied', message: 'Not here.', params: { reason: 'Not here.' } },
  });
  browser.cut();
  expect(browser.notices).toEqual([{ playerID: maren.me.player.id, text: 'Ahoy.', says: { text: literal('Ahoy.') } }]);
});

it('gives a plugin that wraps a built-in command its text, and shows the plugin’s own description', async () => {
  const town = await serveTown();
  const admin = await town.as('admin');
  const { checkmoney } = town.world.command.list;
  const onRun = (...args) => `${checkmoney.onRun(...args)} Spend it well.`;
  town.world.command.add('checkmoney', { ...checkmoney, desc: 'Count coins.', onRun });

  expect(await admin.run('/checkmoney ^')).toBe('Odile Harrow has 5,000. Spend it well.');
  expect(await admin.run('/help checkmoney')).toBe('/checkmoney [player target]: Count coins.');
});
