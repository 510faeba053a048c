import type { ReactNode } from 'react';

const TONES = {
  plain: 'border-line text-muted',
  accent: 'border-accent text-accent',
  good: 'border-good text-good',
  bad: 'border-bad text-bad',
};

export function Tag({ tone = 'plain', children }: { tone?: keyof typeof TONES; children: ReactNode }) {
  return (
    <span
      className={`shrink-0 rounded-sm border px-1.5 text-[0.6875rem] leading-5 font-medium whitespace-nowrap ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}
