import { toWorld } from '../../src/porting/world/to-world.ts';
import { importFiles } from './schemas.ts';

export const ITEMS = `return {
  cup = { label = 'Cup', weight = 100 },
  saw = { label = 'Saw' },
  WEAPON_CLUB = { label = 'Club' },
}`;
export const JOBS_LUA = `return {
  unemployed = { label = 'Idle', grades = { [0] = { name = 'Idler', payment = 10 } } },
  police = { label = 'Police', grades = { [0] = { name = 'Cadet' }, [1] = { name = 'Officer' }, [2] = { name = 'Chief' } } },
  medic = { label = 'Medics', grades = { [0] = { name = 'Nurse' }, [1] = { name = 'Chief' } } },
}`;

/** Each kind by id, as the world would store it. */
export async function read(files, options = {}) {
  const { schema } = await importFiles(files, options);
  return summaryOf(schema, toWorld(schema));
}

export function summaryOf(schema, candidates) {
  const of = (kind) =>
    Object.fromEntries(candidates.flatMap((one) => (one.kind === kind ? [[one.id, one.fields]] : [])));
  const notes = schema.problems.map(({ message }) => message).join('\n');
  const [items, factions, classes, shops, storage] = ['items', 'factions', 'classes', 'shops', 'storage'].map(of);
  return { schema, notes, items, factions, classes, shops, storage };
}
