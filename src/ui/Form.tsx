import { type ComponentProps, type ReactNode, type SubmitEvent, useId, useState } from 'react';
import { Button } from './Button.tsx';

interface FormProps {
  submitLabel: string;
  /** Gets the fields that were filled in. If it rejects, the message is shown and the form stays. */
  onSubmit(fields: Record<string, string>): Promise<unknown>;
  children?: ReactNode;
}

export function Form({ submitLabel, onSubmit, children }: FormProps) {
  const [problem, setProblem] = useState<string>();
  const [isSending, setSending] = useState(false);

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (isSending) return;
    const form = event.currentTarget;
    const filledIn = [...new FormData(form)].filter(([, value]) => value !== '');
    setSending(true);
    setProblem(undefined);
    try {
      await onSubmit(Object.fromEntries(filledIn) as Record<string, string>);
    } catch (error) {
      setProblem(problemWith(form, error as Error));
      form.querySelector<HTMLInputElement>('input[type=password]')?.select();
    }
    setSending(false);
  }

  return (
    <form onSubmit={submit} className="grid grid-cols-1 gap-3">
      {children}
      {problem && (
        <p role="alert" className="text-bad wrap-anywhere">
          {problem}
        </p>
      )}
      <Button type="submit" look="primary" aria-busy={isSending} className="aria-busy:opacity-60">
        {submitLabel}
      </Button>
    </form>
  );
}

/** An error can name one field, which then goes by its label and not by its name in the request. */
function problemWith(form: HTMLFormElement, error: Error & { field?: string; problem?: string }): string {
  const field = form.elements.namedItem(error.field ?? '') as HTMLInputElement | null;
  const label = field?.labels?.[0]?.textContent;
  return label ? `Check “${label}”. ${error.problem}.` : error.message;
}

export function Field({ label, hint, ...input }: ComponentProps<'input'> & { label: string; hint?: string }) {
  return (
    <div className="grid gap-1">
      <label className="grid gap-1">
        <span className="text-xs text-muted">{label}</span>
        <input className="field disabled:opacity-60" {...input} />
      </label>
      {hint && <p className="text-xs text-muted">{hint}</p>}
    </div>
  );
}

export function SelectField({ label, ...select }: ComponentProps<'select'> & { label: string }) {
  const id = useId();
  return (
    <div className="grid grid-cols-1 gap-1">
      <label htmlFor={id} className="text-xs text-muted">
        {label}
      </label>
      <select id={id} className="field" {...select} />
    </div>
  );
}
