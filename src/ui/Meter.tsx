interface MeterProps {
  label: string;
  value: number;
  max: number;
  /** The value in words, for screen readers. */
  text: string;
  /** A background colour class. */
  fill: string;
}

export function Meter({ label, value, max, text, fill }: MeterProps) {
  const share = max > 0 ? Math.min(1, value / max) : 0;
  return (
    // biome-ignore lint/a11y/useSemanticElements: <meter> cannot be styled alike across browsers
    <div
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={Math.min(value, max)}
      aria-valuetext={text}
      className="h-1 overflow-hidden rounded-full bg-line"
    >
      <div className={`h-full origin-left ${fill}`} style={{ transform: `scaleX(${share})` }} />
    </div>
  );
}
