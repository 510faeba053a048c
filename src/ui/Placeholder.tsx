import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

/** Stands where content would be: an empty list, or an error. */
export function Placeholder({ children, className = '' }: { children: ReactNode; className?: string }) {
  return (
    <div
      data-placeholder
      className={`grid place-content-center justify-items-center gap-2 p-6 text-center text-muted ${className}`}
    >
      {children}
    </div>
  );
}

export function Loading({ text, className }: { text: string; className?: string }) {
  return (
    <Placeholder className={className}>
      <LoaderCircle size={20} className="motion-safe:animate-spin" aria-hidden />
      <p role="status">{text}</p>
    </Placeholder>
  );
}
