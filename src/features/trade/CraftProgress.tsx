import { useClient } from '../../client/context.ts';
import { productName, recipeOf } from '../../core/trade/crafting.ts';
import type { JobRecord } from '../../core/trade/shop.ts';
import { Button } from '../../ui/Button.tsx';
import { Countdown } from '../inventory/Countdown.tsx';

export function CraftProgress({ job, onCancel }: { job: JobRecord; onCancel(): void }) {
  const { model } = useClient();
  const name = productName(model, job);
  const duration = recipeOf(model, job)?.duration ?? 0;
  const text = `Making ${name}${job.rounds > 1 ? `, ${job.done + 1} of ${job.rounds}` : ''}`;
  return (
    <div className="flex items-center gap-3 rounded-md border border-accent p-2">
      <div className="grid min-w-0 flex-1 gap-1.5">
        <p className="truncate font-medium">{text}</p>
        <Countdown key={job.done} dueAt={job.dueAt} duration={duration} />
      </div>
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
