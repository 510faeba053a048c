interface SegmentedControlProps<Value> {
  label: string;
  choices: [Value, string][];
  value: Value;
  onChange(value: Value): void;
}

export function SegmentedControl<Value>({ label, choices, value, onChange }: SegmentedControlProps<Value>) {
  return (
    <fieldset aria-label={label} className="flex min-w-0 flex-wrap rounded-md border border-line bg-well p-0.5">
      {choices.map(([choice, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={choice === value}
          onClick={() => onChange(choice)}
          className="h-7 grow rounded-sm px-2.5 text-xs font-medium whitespace-nowrap text-muted hover:text-text aria-pressed:bg-line aria-pressed:text-text pointer-coarse:h-9"
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
