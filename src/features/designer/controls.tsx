import type { ComponentProps, ReactNode } from 'react';
import { useId, useState } from 'react';
import { toast } from '../../ui/Toasts.tsx';
import { endGesture } from './editor.ts';

export function Group({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-2.5 border-b border-line p-3">
      <h2 className="eyebrow">
        {title} {note && <span className="font-normal tracking-normal normal-case">· {note}</span>}
      </h2>
      {children}
    </section>
  );
}

interface NumberProps {
  label: string;
  range: readonly [number, number];
  value: number;
  onChange(value: number): void;
}

export function Slider({ label, range: [min, max], value, onChange }: NumberProps) {
  return (
    <label className="grid grid-cols-[5.5rem_minmax(0,1fr)_2.75rem] items-center gap-1 text-xs">
      <span className="text-muted">{label}</span>
      <input
        type="range"
        aria-label={label}
        min={min}
        max={max}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
        onPointerDown={endGesture}
        className="h-6 accent-accent"
      />
      <span className="text-right tabular-nums">{value} px</span>
    </label>
  );
}

interface TypedInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Says what is wrong with the text, or else takes it. */
  onType(text: string): string | undefined;
}

/** Keeps half-typed text on screen, and goes back to the last good value when it is left. */
export function TypedInput({ value, onType, className = '', ...input }: TypedInputProps) {
  const [typed, setTyped] = useState<{ text: string; problem: string }>();
  return (
    <input
      {...input}
      autoComplete="off"
      spellCheck={false}
      value={typed?.text ?? value}
      aria-invalid={typed !== undefined}
      onChange={({ target: { value: text } }) => {
        const problem = onType(text);
        setTyped(problem ? { text, problem } : undefined);
      }}
      onBlur={() => {
        if (typed) toast(typed.problem, 'error');
        setTyped(undefined);
        endGesture();
      }}
      className={`field h-8 px-2 tabular-nums ${className}`}
    />
  );
}

export function NumberInput({ label, range: [min, max], value, onChange }: NumberProps) {
  const id = useId();
  function take(text: string): string | undefined {
    const number = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN;
    if (!(number >= min && number <= max)) return `${label} has to be a whole number from ${min} to ${max}.`;
    onChange(number);
    return undefined;
  }
  return (
    <div className="grid min-w-0 gap-1">
      <label htmlFor={id} className="text-xs text-muted">
        {label}
      </label>
      <TypedInput id={id} type="number" min={min} max={max} value={String(value)} onType={take} />
    </div>
  );
}
