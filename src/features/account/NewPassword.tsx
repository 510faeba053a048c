import { MAX_ACCOUNT_PASSWORD, MIN_ACCOUNT_PASSWORD } from '../../core/protocol/http.ts';
import { Field } from '../../ui/Form.tsx';

const PASSWORD = {
  type: 'password',
  required: true,
  autoComplete: 'new-password',
  minLength: MIN_ACCOUNT_PASSWORD,
  maxLength: MAX_ACCOUNT_PASSWORD,
};

export function NewPassword({ label }: { label: string }) {
  return (
    <>
      <Field label={label} name="password" {...PASSWORD} hint={`At least ${MIN_ACCOUNT_PASSWORD} characters.`} />
      <Field label="Repeat it" name="again" {...PASSWORD} />
    </>
  );
}

/** Reads what `NewPassword` put in a form. */
export function chosenPassword({ password, again }: Record<string, string>): string | undefined {
  if (password !== again) throw new Error('The two passwords differ.');
  return password;
}
