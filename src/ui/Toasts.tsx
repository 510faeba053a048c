import { CircleAlert, Info } from 'lucide-react';
import { useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import { useOpenDialogs } from './open-dialogs.ts';

const SHOWN_FOR_MS = 4500;
const MOST_SHOWN = 3;

interface Toast {
  text: string;
  tone: 'info' | 'error';
}

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function toast(text: string, tone: Toast['tone'] = 'info'): void {
  const added = { text, tone };
  const update = (change: (toasts: Toast[]) => Toast[]) =>
    useToasts.setState(({ toasts }) => ({ toasts: change(toasts) }));
  update((toasts) => [...toasts.filter((other) => other.text !== text), added].slice(-MOST_SHOWN));
  setTimeout(() => update((toasts) => toasts.filter((other) => other !== added)), SHOWN_FOR_MS);
}

export function toastError({ message }: Error): void {
  toast(message, 'error');
}

/** They move into the topmost dialog, since all that is outside it is drawn behind it, and is not read out. */
export function Toasts() {
  const [container] = useState(() => document.createElement('div'));
  const host = useOpenDialogs(({ dialogs }) => dialogs.at(-1) ?? document.body);
  useLayoutEffect(() => {
    host.append(container);
    return () => container.remove();
  }, [host, container]);
  return createPortal(<ToastList />, container);
}

function ToastList() {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div
      role="log"
      aria-label="Messages"
      className="pointer-events-none fixed inset-x-3 bottom-20 z-50 flex flex-col items-center gap-2 in-[dialog]:top-3 in-[dialog]:bottom-auto"
    >
      {toasts.map(({ text, tone }) => (
        <p key={text} className="floating flex max-w-md items-center gap-2 px-3 py-2 wrap-anywhere">
          {tone === 'error' ? (
            <CircleAlert size={16} className="shrink-0 text-bad" aria-hidden />
          ) : (
            <Info size={16} className="shrink-0 text-unsure" aria-hidden />
          )}
          {text}
        </p>
      ))}
    </div>
  );
}
