import { HardDrive } from 'lucide-react';
import { useState } from 'react';
import { IS_PREVIEW } from '../../ui/site.ts';
import { LocalDataDialog } from './LocalDataDialog.tsx';

/** In the static build only: says where the data is, and leads to backup, restore and reset. */
export function LocalData({ className = '', text = 'Saved in this browser' }: { className?: string; text?: string }) {
  const [isOpen, setOpen] = useState(false);
  if (IS_PREVIEW) return null;
  return (
    <>
      <button
        type="button"
        title={text}
        onClick={() => setOpen(true)}
        className={`flex h-8 shrink-0 items-center gap-1.5 rounded-md px-2 text-xs text-muted hover:bg-raised hover:text-text ${className}`}
      >
        <HardDrive size={15} className="shrink-0" aria-hidden />
        <span>{text}</span>
      </button>
      {isOpen && <LocalDataDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** For the sign-in page, which a visitor sees first. */
export function LocalDataNotice() {
  return (
    <div className="card grid justify-items-center gap-1 p-3 text-center">
      <p>There is no server behind this page. The whole world lives in this browser, and nobody else can see it.</p>
      <LocalData text="Back up, restore or reset" className="underline" />
    </div>
  );
}
