import { beforeAll, expect, it } from 'vitest';
import { createWorld } from '../../../mock-server/library/index.ts';
import { extractArgs, MAX_COMMAND_LENGTH } from '../../../src/core/commands/tokens.ts';
import { say } from '../../../src/core/messages/message.ts';
import { MAX_QUERY_LENGTH, parseQuery } from '../../../src/core/search/query.ts';
import { suggest } from '../../../src/core/search/suggestions.ts';
import { MAX_FORMULA_LENGTH, parseFormula } from '../../../src/core/trade/formula.ts';
import { importDrop } from '../../../src/porting/reading/import.ts';
import { TARGETS } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { SCALE, SEED, seededPicker } from '../../support/faults.ts';
import { importFixture, SOURCES } from '../../support/schemas.ts';

const ODD = [' ', ' ', '\0', '\n', '\\', '\ud83d', '🦀', 'İ', '__proto__', 'constructor'];
const LENGTHS = [1, 2, 3, 5, 8, 13, 21];

/** Runs of a language's own words. One in eight is repeated up to the limit, which is what makes a parser slow or deep. */
function* textsOf(words, limit, count) {
  const pick = seededPicker(SEED);
  const pieces = [...words.split(' '), ...ODD];
  for (let number = 0; number < count * SCALE; number++) {
    const text = Array.from({ length: pick(LENGTHS) }, () => pick(pieces)).join('');
    yield number % 8 === 0 ? ''.padEnd(limit, text) : text;
  }
}

let item;
beforeAll(async () => {
  const world = await createWorld();
  world.item.register('rope', { name: 'Rope' });
  item = await (await world.inventory.instance('Inventory')).add('rope');
});

it('command arguments keep every letter that was typed', () => {
  const lettersOf = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');
  for (const text of textsOf(`" ' “ ” „ ‘ ’ « » 「 」 = , a Bo 1 \\"`, MAX_COMMAND_LENGTH, 3000))
    expect(lettersOf(extractArgs(text).join('')), text).toBe(lettersOf(text));
});

it('a search gives a verdict or a problem', () => {
  for (const text of textsOf('( ) - not or and " is: weight name: : > <= = 1 , . kg rope', MAX_QUERY_LENGTH, 3000)) {
    const query = parseQuery(text);
    expect('value' in query ? query.value(item) : query.problem, text).toBeTypeOf(
      'value' in query ? 'boolean' : 'string',
    );
    expect(suggest(text, [item])).toBeInstanceOf(Array);
  }
});

it('a formula gives a number or a problem', () => {
  for (const text of textsOf(
    '( ) - ! + ** ? : && [ ] . , " 1 1e9 price min( math. itemData. this',
    MAX_FORMULA_LENGTH,
    3000,
  )) {
    const formula = parseFormula(text);
    if ('value' in formula)
      expect(
        formula.value(() => 2),
        text,
      ).toBeTypeOf('number');
    else expect(say(formula.problem), text).not.toMatch(/call stack|Cannot read/);
  }
});

it.each(SOURCES)(
  'a mangled %s schema is read, and ported without a crash or a newly broken file',
  async (framework) => {
    const pick = seededPicker(SEED);
    const { drop } = await importFixture(framework);
    const kindOf = (token) =>
      /^\d/.test(token) ? 'number' : /^\w/.test(token) ? 'word' : token[0] === '"' ? 'text' : 'mark';
    const TOKEN = /"[^"\n]*"|\w+|[^\s\w]/g;
    const tokens = drop.texts.flatMap(([, text]) => text.match(TOKEN));
    const values = [
      'nil',
      '{}',
      '{{}}',
      '-1',
      '0/0',
      '1e308',
      '""',
      'true',
      'ITEM',
      '_G',
      'function() end',
      '"__proto__"',
    ];
    const odds = [true, ...Array(24).fill(false)];
    const mangle = (token) => {
      if (!pick(odds) || kindOf(token) === 'mark') return token;
      return kindOf(token) === 'word' ? pick(tokens.filter((other) => kindOf(other) === 'word')) : pick(values);
    };

    for (let round = 0; round < 30 * SCALE; round++) {
      const texts = drop.texts.map(([path, text]) => [path, text.replace(TOKEN, mangle)]);
      const imported = importDrop({ ...drop, texts }, { framework });
      const { report, files } = exportSchema({ to: pick(TARGETS), imported, folderName: 'x' });
      const broken = new Set(imported.schema.problems.flatMap(({ file, isFatal }) => (isFatal ? file : [])));
      const newlyBroken = report.files.filter(
        ({ source, notes }) => !broken.has(source) && notes.some(({ reason }) => reason.includes('does not load')),
      );
      expect(newlyBroken.map(({ result, notes }) => [files.get(result), notes])).toEqual([]);
    }
  },
);
