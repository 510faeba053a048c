import type { Origin, Value } from '../../evaluation/values.ts';
import type { Definition } from '../../schema.ts';
import { type Grade, type Group, gangFactionID, groupDefinitions } from './grades.ts';
import { asNumber, type Entry, type Reading } from './reading.ts';

/** QBCore's and Qbox's own wait between paychecks, in seconds. */
const PAY_TIMER = 600;

export function qbGroups(reading: Reading, list: Value, at: Origin): Group[] {
  return reading.entriesOf(list, at).map((entry) => ({
    ...reading.part(entry, ({ label, grades: _grades, payment, ...others }) => ({
      ...others,
      name: label,
      // Before there were grades, the job had the pay.
      ...(asNumber(payment) && { pay: Math.round(Number(payment)), payTimer: PAY_TIMER }),
    })),
    uniqueID: entry.key,
    grades: reading
      .entriesOf(entry.table.get('grades'), entry.origin)
      .flatMap((grade) => gradeOf(reading, entry, grade)),
    payTimer: PAY_TIMER,
  }));
}

function gradeOf(reading: Reading, job: Entry, entry: Entry): Grade | [] {
  const grade = asNumber(entry.key);
  if (grade === undefined || !Number.isInteger(grade))
    return reading.warn(entry.origin, `The grade "${entry.key}" of "${job.key}" is left out: it is no whole number.`);
  const part = reading.part(entry, ({ name, label, payment, ...others }) => ({
    ...others,
    name: name ?? label,
    pay: asNumber(payment),
  }));
  return { ...part, grade };
}

export function jobsAndGangs(reading: Reading, jobs: Group[], gangs: Group[]): Definition[] {
  const jobNames = new Set(jobs.map(({ uniqueID }) => uniqueID));
  const ofGangs = gangs.flatMap((gang) => {
    const uniqueID = gangFactionID(gang.uniqueID, jobNames.has(gang.uniqueID));
    if (uniqueID !== gang.uniqueID)
      reading.warn(gang.source, `A job is called "${gang.uniqueID}" too, so this gang is the faction "${uniqueID}".`);
    return groupDefinitions({ ...gang, uniqueID, fields: { ...gang.fields, gang: gang.uniqueID } });
  });
  return [...jobs.flatMap(groupDefinitions), ...ofGangs];
}
