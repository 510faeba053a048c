import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { IconButton } from './Button.tsx';

interface DialogProps {
  title: string;
  onClose(): void;
  wide?: boolean;
  children: ReactNode;
}

/** A modal on the browser's own `<dialog>`, which traps and restores focus. A bottom sheet on phones. */
export function Dialog({ title, onClose, wide, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleID = useId();

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleID}
      onCancel={onClose}
      onPointerDown={(event) => event.target === ref.current && onClose()}
      className={`floating m-auto max-h-[88dvh] w-full bg-panel backdrop:bg-[#000a] max-sm:mb-0 max-sm:max-w-none max-sm:rounded-b-none ${wide ? 'max-w-3xl' : 'max-w-sm'}`}
    >
      <div className="grid grid-cols-1 gap-3 p-4">
        <div className="flex items-center justify-between gap-2">
          <h2 id={titleID} className="min-w-0 text-base font-semibold wrap-anywhere">
            {title}
          </h2>
          <IconButton icon={X} label="Close" onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
