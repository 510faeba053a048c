import { useMemo } from 'react';
import { fillTemplate, templateProblem } from '../../../core/factions/templates.ts';
import type { FieldProps } from '../form/FieldFrame.tsx';
import { TextField } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';

const SAMPLES = 3;
const VARIABLES = { name: 'Alex Doe', player: 'alex' };

/** A template, with some of what it makes. */
export function TemplateField({ hint, ...frame }: FieldProps) {
  const { value } = useField<string>(frame.at);
  const samples = useMemo(() => {
    if (!value || templateProblem(value)) return undefined;
    const made = Array.from({ length: SAMPLES * 4 }, () => fillTemplate(value, VARIABLES, Math.random));
    return [...new Set(made)].slice(0, SAMPLES).join(' · ');
  }, [value]);
  return <TextField {...frame} hint={samples ? `Such as: ${samples}` : hint} />;
}
