interface AmountFieldProps {
  max: number;
  /** As typed, which may not be a number yet. */
  text: string;
  /** A reason against the amount, in place of the usual one. */
  problem?: string;
  onChange(text: string): void;
}

export function parseAmount(text: string, max: number): number | undefined {
  const amount = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
  return amount >= 1 && amount <= max ? amount : undefined;
}

export function AmountField({ max, text, problem, onChange }: AmountFieldProps) {
  const amount = parseAmount(text, max);
  return (
    <div className="grid gap-1">
      <div className="flex items-center gap-3">
        <input
          type="range"
          aria-label="Amount slider"
          min={1}
          max={max}
          value={amount ?? 1}
          onChange={(event) => onChange(event.target.value)}
          className="h-9 min-w-0 flex-1 accent-accent"
        />
        <input
          data-autofocus
          aria-label="Amount"
          aria-invalid={amount === undefined}
          inputMode="numeric"
          value={text}
          onFocus={(event) => event.target.select()}
          onChange={(event) => onChange(event.target.value)}
          className="field w-20 text-center tabular-nums"
        />
      </div>
      {(problem || amount === undefined) && (
        <p role="alert" className="text-xs text-bad">
          {problem ?? `Choose a whole amount from 1 to ${max}.`}
        </p>
      )}
    </div>
  );
}
