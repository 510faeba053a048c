import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { IconButton } from './Button.tsx';
import { keepFocusIn } from './keep-focus.ts';
import { showModal } from './open-dialogs.ts';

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
  // Selecting text can end on the backdrop, which also makes a click there.
  const isBackdropPressed = useRef(false);

  useLayoutEffect(() => {
    const dialog = ref.current as HTMLDialogElement;
    const close = showModal(dialog);
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return close;
  }, []);
  useLayoutEffect(() => keepFocusIn(ref.current as HTMLDialogElement), []);

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape arrives as `cancel`
    <dialog
      ref={ref}
      aria-labelledby={titleID}
      // React passes a `cancel` up from a dialog that is inside this one.
      onCancel={({ target }) => target === ref.current && onClose()}
      onPointerDown={({ target }) => {
        isBackdropPressed.current = target === ref.current;
      }}
      // Not at the press, or the rest of a tap would land on the page behind.
      onClick={({ target }) => target === ref.current && isBackdropPressed.current && onClose()}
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
