import type { DeclaredRule } from '../../../core/inventory/declared-rules.ts';
import { asText, isTruthy } from '../../evaluation/values.ts';
import type { Definition } from '../../schema.ts';
import { type Admissions, whyClosed } from './admission.ts';
import { asNumber, type Entry, GRAMS_PER_KILOGRAM, type Reading, ROW_WIDTH } from './reading.ts';

export function oxStash(reading: Reading, admissions: Admissions, entry: Entry): Definition {
  const { table, origin, key } = entry;
  const uniqueID = asText(table.get('name'))?.toLowerCase() ?? `stash_${key}`;
  const limits = admissions.limitsOf(table, origin);
  const { factions, classes, closed } = admissions.admissionOf(limits, origin);

  const rules: DeclaredRule[] = [];
  if (factions) rules.push({ kind: 'faction', factions });
  if (classes) rules.push({ kind: 'class', classes });
  if (closed) {
    rules.push({ kind: 'closed' });
    reading.warn(origin, `The stash "${uniqueID}" is closed: ${whyClosed(limits)}.`, true);
  }
  if (isTruthy(table.get('owner'))) {
    rules.push({ kind: 'owner' });
    const message =
      'These stashes are personal. One that you place here admits only the characters that its owner rule names';
    reading.warnOfMany(origin, message, uniqueID);
  }

  return reading.define('storage', uniqueID, entry, ({ name, label, slots: given, weight, ...others }) => {
    const [slots, grams] = [asNumber(given), asNumber(weight ?? others.maxWeight)];
    return {
      ...others,
      name: label ?? name,
      desc: '',
      invType: 'GridInv',
      invData: {
        ...(slots !== undefined && { w: Math.min(slots, ROW_WIDTH), h: Math.ceil(slots / ROW_WIDTH) }),
        ...(grams !== undefined && { maxWeight: grams / GRAMS_PER_KILOGRAM }),
      },
      rules: rules.length > 0 ? rules : undefined,
    };
  });
}
