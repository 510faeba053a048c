import type { Json } from '../data/json.ts';
import type { GroupSettings } from './definition.ts';

const DEFAULT_MODELS = {
  male: ['01', '02', '04', '05', '06', '07'].map((number) => `models/humans/group01/male_${number}.mdl`),
  female: ['01', '02', '03', '04', '06', '07'].map((number) => `models/humans/group01/female_${number}.mdl`),
};

export interface ModelChoice {
  path: string;
  /** The heading that it is listed under. */
  group?: string;
  label?: string;
  skin?: number;
  bodygroups?: Json;
}

/** Every form of `models` as one list. */
export function modelChoices(models: GroupSettings['models']): ModelChoice[] {
  const given = typeof models === 'string' ? [models] : (models ?? []);
  const groups = Array.isArray(given) ? [[undefined, given] as const] : Object.entries(given);
  const choices = groups.flatMap(([group, entries]) =>
    entries.map((entry): ModelChoice => {
      const [path, skinOrLabel, bodygroups] = typeof entry === 'string' ? [entry] : entry;
      const look = typeof skinOrLabel === 'string' ? { label: skinOrLabel } : { skin: skinOrLabel };
      return withoutUndefined({ path, group, bodygroups, ...look });
    }),
  );
  return choices.length > 0 ? choices : modelChoices(DEFAULT_MODELS);
}

function withoutUndefined(choice: ModelChoice): ModelChoice {
  return Object.fromEntries(
    Object.entries(choice).filter(([, value]) => value !== undefined),
  ) as unknown as ModelChoice;
}
