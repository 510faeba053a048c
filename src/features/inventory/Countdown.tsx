import { useEffect, useState } from 'react';
import { Meter } from '../../ui/Meter.tsx';
import { formatDuration } from './trade-text.ts';

const REDRAW_MS = 100;

/** The progress of something that ends on the server's clock. Give it a new key for each. */
export function Countdown({ dueAt, duration }: { dueAt: number; duration: number }) {
  // The server's clock may differ from this one, so its deadline counts only if it is plausible.
  const [endsAt] = useState(() => {
    const told = dueAt - Date.now();
    return performance.now() + (told > 0 ? Math.min(told, duration) : duration);
  });
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), REDRAW_MS);
    return () => clearInterval(timer);
  }, []);
  const left = Math.min(duration, Math.max(0, endsAt - now));
  return (
    <Meter
      label="Progress"
      value={duration - left}
      max={duration}
      text={`${formatDuration(left)} left`}
      fill="bg-accent"
    />
  );
}
