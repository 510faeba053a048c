import type { core } from 'zod/mini';

const EXPECTED: Record<string, string> = { int: 'Enter a whole number', number: 'Enter a number, such as 12 or 0.5' };

/** Zod's faults as a person filling in a form would put them. */
export const plainWording: core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined || issue.input === '') return 'Required';
  if (issue.code === 'invalid_type') return EXPECTED[issue.expected];
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return undefined;
  const limit =
    issue.code === 'too_small' ? `At least ${issue.minimum}` : `At most ${issue.maximum.toLocaleString('en')}`;
  if (issue.origin === 'string') return `${limit} characters`;
  return issue.origin === 'array' ? `${limit} in the list` : limit;
};

/** "walkSpeed" as "walk speed", for a field that has no label at hand. */
export function spaced(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
}
