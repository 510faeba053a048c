export function Logo({ size = 24 }: { size?: number }) {
  return (
    <svg viewBox="5 5 22 22" width={size} height={size} className="shrink-0" aria-hidden="true">
      <rect x="6" y="6" width="9" height="20" rx="1.5" className="fill-accent" />
      <rect x="17" y="6" width="9" height="9" rx="1.5" className="fill-muted" />
      <rect x="17.75" y="17.75" width="7.5" height="7.5" rx="1" strokeWidth="1.5" className="fill-none stroke-accent" />
    </svg>
  );
}
