import { useEffect, useState } from 'react';
import { useClient } from '../../client/context.ts';
import type { JobRecord, ShopRecord } from '../../core/trade/shop.ts';
import { Button } from '../../ui/Button.tsx';
import { Meter } from '../../ui/Meter.tsx';
import { formatDuration } from '../inventory/trade-text.ts';

export function CraftProgress({ shop, job, onCancel }: { shop: ShopRecord; job: JobRecord; onCancel(): void }) {
  const { name } = useClient().model.catalogue.typeOf(job.uniqueID);
  const duration = shop.recipes.filter(({ uniqueID }) => uniqueID === job.uniqueID)[job.variant]?.duration ?? 0;
  const text = `Making ${name}${job.rounds > 1 ? `, ${job.done + 1} of ${job.rounds}` : ''}`;
  return (
    <div className="flex items-center gap-3 rounded-md border border-accent p-2">
      <div className="grid min-w-0 flex-1 gap-1.5">
        <p className="truncate font-medium">{text}</p>
        <Round key={job.done} dueAt={job.dueAt} duration={duration} />
      </div>
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}

const REDRAW_MS = 100;

function Round({ dueAt, duration }: { dueAt: number; duration: number }) {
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
