import { useState } from 'react';
import type { Flow } from './periods.ts';

const short = new Intl.NumberFormat('en', { notation: 'compact' });

/** What came in rises above the line, and what left hangs below it. */
export function FlowChart({ title, flows }: { title: string; flows: Flow[] }) {
  const [pointed, setPointed] = useState<Flow>();
  const most = Math.max(1, ...flows.flatMap((flow) => [flow.in, flow.out]));
  const sum = (side: 'in' | 'out') => flows.reduce((total, flow) => total + flow[side], 0);
  const shown = pointed ?? { label: 'In all', in: sum('in'), out: sum('out') };
  const height = (amount: number) => ({ height: amount > 0 ? `max(2px, ${(amount / most) * 100}%)` : 0 });
  const words = flows
    .filter((flow) => flow.in + flow.out > 0)
    .map((flow) => `${flow.label}: ${flow.in} in, ${flow.out} out`);

  return (
    <figure className="card grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 gap-y-1 p-3.5">
      <figcaption className="col-span-full mb-2 flex flex-wrap items-baseline gap-x-3">
        <span className="flex-1 font-semibold">{title}</span>
        <span className="text-xs text-muted">{shown.label}</span>
        <span className="text-good tabular-nums">+{shown.in.toLocaleString('en')} in</span>
        <span className="text-bad tabular-nums">−{shown.out.toLocaleString('en')} out</span>
      </figcaption>
      <div
        aria-hidden
        className="flex flex-col justify-between text-right text-xs leading-none text-muted tabular-nums"
      >
        <span>{short.format(most)}</span>
        <span>0</span>
        <span>−{short.format(most)}</span>
      </div>
      <div
        role="img"
        aria-label={words.join('. ') || 'Nothing came in or left.'}
        onPointerLeave={() => setPointed(undefined)}
        className="flex h-44 border-y border-dashed border-line"
      >
        {flows.map((flow) => (
          <div
            key={flow.label}
            onPointerEnter={() => setPointed(flow)}
            className="grid min-w-0 flex-1 grid-rows-2 hover:bg-raised"
          >
            <div className="flex items-end border-b border-line px-[12%]">
              <div className="w-full rounded-t-xs bg-good" style={height(flow.in)} />
            </div>
            <div className="px-[12%]">
              <div className="rounded-b-xs bg-bad" style={height(flow.out)} />
            </div>
          </div>
        ))}
      </div>
      <div aria-hidden className="col-start-2 flex justify-between text-xs text-muted">
        {[0, Math.floor(flows.length / 2), flows.length - 1].map((index) => (
          <span key={index}>{flows[index]?.label}</span>
        ))}
      </div>
    </figure>
  );
}
