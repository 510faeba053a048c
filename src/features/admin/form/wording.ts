import type { Wording } from '../../../core/data/validation.ts';
import { formText } from '../../../core/messages/english/forms.ts';

/** Zod's faults as a person filling in a form would put them. */
export const plainWording: Wording = (issue) => {
  if (issue.input === undefined || issue.input === '') return formText.required();
  if (issue.code === 'too_small') return formText.tooSmall({ min: Number(issue.minimum), type: issue.origin });
  if (issue.code === 'too_big') return formText.tooBig({ max: Number(issue.maximum), type: issue.origin });
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.expected === 'int') return formText.notWhole();
  return issue.expected === 'number' ? formText.notNumber() : undefined;
};

/** "walkSpeed" as "walk speed", for a name that has no label. */
export function spaced(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
}
