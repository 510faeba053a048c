import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildSyntaxFromArguments } from '../../../src/core/commands/syntax.ts';
import { extractArgs, quoteArgument } from '../../../src/core/commands/tokens.ts';
import extraction from '../../vectors/extract-args.json';
import syntaxes from '../../vectors/syntax.json';

/** What the typist meant, for each input that Lilia gets wrong. */
const MEANT = {
  "John don't move, it's fine": ['John', "don't", 'move,', "it's", 'fine'],
  "O'Brien don't move": ["O'Brien", "don't", 'move'],
  "O'Brien O'Connor": ["O'Brien", "O'Connor"],
  "I'm sure you're right": ["I'm", 'sure', "you're", 'right'],
  "John rock'n'roll": ['John', "rock'n'roll"],
  "D'Arcy l'épée": ["D'Arcy", "l'épée"],
  "'Miles O'Brien' 100": ["Miles O'Brien", '100'],
  'O\'Brien "don\'t move"': ["O'Brien", "don't move"],
  'John he is 5\'11" and she is 5\'4"': ['John', 'he', 'is', '5\'11"', 'and', 'she', 'is', '5\'4"'],
  '"John Doe\' 250': ['John Doe', '250'],
  '"John Doe"250': ['John Doe', '250'],
  '"John Doe""Jane Doe"': ['John Doe', 'Jane Doe'],
  'John he said "stop", then left': ['John', 'he', 'said', 'stop,', 'then', 'left'],
  'John"hello there"': ['John', 'hello there'],
  'name="John Doe" 5': ['name=John Doe', '5'],
  '"John \\"Ace\\" Doe" 5': ['John "Ace" Doe', '5'],
  '"John "Ace" Doe" 5': ['John "Ace" Doe', '5'],
  '“John Doe” 250': ['John Doe', '250'],
  'John\t250': ['John', '250'],
  'John\u00a0250': ['John', '250'],
  '田中\u3000100': ['田中', '100'],
  // Nothing says where an unclosed quote should end, so it is kept and no guess is acted on.
  '"John Doe 250': ['"John', 'Doe', '250'],
  "'John Doe 250": ["'John", 'Doe', '250'],
  'John "hello there': ['John', '"hello', 'there'],
};

it.each(syntaxes.cases)('builds the syntax $syntax', ({ arguments: args, syntax }) => {
  expect(buildSyntaxFromArguments(args)).toBe(syntax);
});

describe('extractArgs', () => {
  it.each(extraction.cases)('reads $input', ({ input, args, upstreamBug }) => {
    expect(extractArgs(input)).toEqual(upstreamBug ? MEANT[input] : args);
  });

  it('reads back what quoteArgument writes', () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab é1=\'"-'), maxLength: 8 });
    const roundTrips = (values) => {
      expect(extractArgs(values.map(quoteArgument).join(' '))).toEqual(values);
    };
    fc.assert(fc.property(fc.array(name, { maxLength: 3 }), roundTrips), { seed: 5, numRuns: 3000 });
  });
});
