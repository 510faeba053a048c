import type { JsonObject } from '../../core/data/json.ts';

/** Lilia's defaults. */
const SPEEDS = { walkSpeed: 200, runSpeed: 400, jumpPower: 160 };

interface Difference {
  field: string;
  here: string;
  inLilia: string;
  /** What to write for Lilia, to mean what it does here. */
  advice: string;
}

/** The fields of a faction or class that today's Lilia reads differently from its own older docs, which we follow. */
export function liliaDifferences(fields: JsonObject): Difference[] {
  const differences = Object.entries(SPEEDS).flatMap(([field, usual]) => {
    const value = fields[field];
    if (typeof value !== 'number' || fields[`${field}Multiplier`]) return [];
    const advice = `Write ${Number((value / usual).toFixed(3))}, if the server keeps the default of ${usual}.`;
    return { field, here: `absolute without ${field}Multiplier`, inLilia: 'always a factor', advice };
  });
  if (fields.RecognizesGlobally !== true) return differences;
  const advice = 'Write isGloballyRecognized.';
  return [
    ...differences,
    { field: 'RecognizesGlobally', here: 'being known to all', inLilia: 'knowing everyone', advice },
  ];
}
