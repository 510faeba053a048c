import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useId } from 'react';
import { capitalised } from '../../../core/text/formats.ts';
import { Tag } from '../../../ui/Tag.tsx';
import type { BoundField } from './form-state.ts';
import { useField } from './form-state.ts';
import type { FieldPath } from './paths.ts';

export interface FieldProps {
  at: FieldPath;
  label: string;
  hint?: ReactNode;
  /** Takes a whole line. */
  wide?: boolean;
  /** In a row of a list, where the heading says what it is. */
  hideLabel?: boolean;
}

export interface ControlProps {
  id: string;
  disabled: boolean;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

interface FrameProps extends FieldProps {
  /** In place of the schema's own wording. */
  fault?: string;
  children(control: ControlProps): ReactNode;
}

/** A label, where the value comes from, the control, and its fault or hint. */
export function FieldFrame({ at, label, hint, wide, hideLabel, fault: ownWording, children }: FrameProps) {
  const field = useField(at);
  const id = useId();
  const fault = field.fault && (ownWording ?? field.fault);
  return (
    <div className={`grid min-w-0 grid-cols-1 content-start gap-1 ${wide ? 'col-span-full' : ''}`}>
      <div className={hideLabel ? 'sr-only' : 'flex min-h-5 items-center justify-between gap-2 text-xs'}>
        <label htmlFor={id} className="text-muted">
          {label}
        </label>
        <Provenance field={field} label={label} />
      </div>
      {children({
        id,
        disabled: field.coded !== undefined,
        'aria-invalid': Boolean(fault),
        'aria-describedby': `${id}-note`,
      })}
      <Note id={`${id}-note`} label={label} fault={fault} hint={hint} />
    </div>
  );
}

/** For a field that takes several controls. */
export function FieldGroup({ at, label, hint, children }: FieldProps & { children: ReactNode }) {
  const field = useField(at);
  return (
    <fieldset
      aria-label={label}
      disabled={field.coded !== undefined}
      className="col-span-full grid min-w-0 grid-cols-1 gap-1.5"
    >
      <div className="flex min-h-5 items-center justify-between gap-2 text-xs">
        <span className="text-muted wrap-anywhere">{label}</span>
        <Provenance field={field} label={label} />
      </div>
      {children}
      <Note label={label} fault={field.fault} hint={hint} />
    </fieldset>
  );
}

interface NoteProps {
  id?: string;
  /** Of its field, for the save bar to name. */
  label?: string;
  fault?: string;
  hint?: ReactNode;
}

export function Note({ id, label = '', fault, hint }: NoteProps) {
  return (
    <p
      id={id}
      data-fault={fault && label}
      className={`text-xs wrap-anywhere empty:hidden ${fault ? 'text-bad' : 'text-muted'}`}
    >
      {fault ? capitalised(fault) : hint}
    </p>
  );
}

export function Provenance({ field, label }: { field: BoundField<unknown>; label: string }) {
  const { own, fallback, inheritedFrom, coded, set } = field;
  if (coded !== undefined) return <Tag>Set in code</Tag>;
  if (inheritedFrom === undefined) return null;
  if (own === undefined) return <span className="truncate text-xs text-unsure">From {inheritedFrom}</span>;
  const overridden = typeof fallback === 'number' ? fallback : inheritedFrom;
  return (
    <button
      type="button"
      aria-label={`Reset ${label}, which overrides ${overridden}`}
      title={`Go back to the value of ${inheritedFrom}`}
      onClick={() => set(undefined)}
      className="flex min-h-6 min-w-0 items-center gap-1 -my-0.5 text-xs text-accent"
    >
      <span className="truncate">Overrides {overridden}</span>
      <RotateCcw size={12} className="shrink-0" aria-hidden />
    </button>
  );
}
