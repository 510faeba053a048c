import type { ComponentProps, ReactNode } from 'react';
import { useId, useRef, useState } from 'react';
import { nameOfKey } from '../../ui/keys.ts';
import { toast } from '../../ui/Toasts.tsx';
import { endGesture } from './editor.ts';
import { EDITOR_KEYS } from './editor-keys.ts';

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

/** After one of these, typing starts afresh from the value that it leaves. */
const FINISHING_KEYS = ['Enter', ...Object.values(EDITOR_KEYS).flat()];

interface TypedInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Says what is wrong with the text, or else takes it. */
  onType(text: string): string | undefined;
}

/** Takes good text as it is typed. While the text is bad, the value is what it was before the typing began. */
export function TypedInput({ value, onType, className = '', ...input }: TypedInputProps) {
  const [typed, setTyped] = useState<{ text: string; problem: string }>();
  const typing = useRef<{ before: string }>(undefined);

  function type(text: string) {
    typing.current ??= { before: value };
    const problem = onType(text);
    // Or the 12 on the way to 120 would stay.
    if (problem && value !== typing.current.before) onType(typing.current.before);
    setTyped(problem ? { text, problem } : undefined);
  }

  function finish() {
    if (typed) toast(typed.problem, 'error');
    setTyped(undefined);
    typing.current = undefined;
    endGesture();
  }

  return (
    <input
      {...input}
      autoComplete="off"
      spellCheck={false}
      value={typed?.text ?? value}
      aria-invalid={typed !== undefined}
      onChange={({ target }) => type(target.value)}
      onKeyDown={({ nativeEvent }) => FINISHING_KEYS.includes(nameOfKey(nativeEvent)) && finish()}
      onBlur={finish}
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
