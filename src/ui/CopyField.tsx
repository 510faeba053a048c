import { Button } from './Button.tsx';
import { copyText } from './copy-text.ts';
import { Field } from './Form.tsx';

/** A link or a secret, to be passed on. */
export function CopyField({ label, value, hint }: { label: string; value: string; hint: string }) {
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-2">
      <Field label={label} readOnly value={value} onFocus={({ target }) => target.select()} hint={hint} />
      <Button className="mt-5" onClick={() => copyText(value)}>
        Copy
      </Button>
    </div>
  );
}
