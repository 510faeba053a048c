import type { ReactNode } from 'react';
import { useState } from 'react';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Form } from './Form.tsx';

interface ConfirmProps {
  title: string;
  /** On the button that goes ahead. */
  verb: string;
  /** If it rejects, the reason is shown and the dialog stays. */
  onConfirm(fields: Record<string, string>): Promise<unknown>;
  onClose(): void;
  children: ReactNode;
}

export function Confirm({ title, verb, onConfirm, onClose, children }: ConfirmProps) {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form submitLabel={verb} onSubmit={onConfirm}>
        {children}
      </Form>
      <Button data-autofocus className="-mt-1" onClick={onClose}>
        Cancel
      </Button>
    </Dialog>
  );
}

interface ConfirmButtonProps extends Omit<ConfirmProps, 'onClose'> {
  label: string;
}

export function ConfirmButton({ label, onConfirm, ...dialog }: ConfirmButtonProps) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{label}</Button>
      {isOpen && <Confirm {...dialog} onConfirm={(fields) => onConfirm(fields).then(close)} onClose={close} />}
    </>
  );
}

export function Consequences({ affects }: { affects: string[] }) {
  return (
    <ul className="grid list-disc gap-1.5 pl-5 wrap-anywhere">
      {[...new Set(affects)].map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
