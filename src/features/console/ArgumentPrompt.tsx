import type { ArgumentSummary, CommandSummary } from '../../core/protocol/characters.ts';
import { fold } from '../../core/text/fold.ts';
import { Field, Form, SelectField } from '../../ui/Form.tsx';
import { choicesFor, type Sources } from './completion.ts';

interface ArgumentPromptProps {
  command: CommandSummary;
  /** What was already given, by position. */
  values: (string | null)[];
  sources: Sources;
  onSubmit(args: (string | null)[]): Promise<unknown>;
}

/** A form for a command's arguments, each with the control that suits its type. */
export function ArgumentPrompt({ command, values, sources, onSubmit }: ArgumentPromptProps) {
  const toArgs = (fields: Record<string, string>) =>
    command.arguments.map(({ type }, index) => fields[index] ?? (type === 'bool' ? 'no' : null));
  const firstGap = command.arguments.findIndex((_, index) => (values[index] ?? null) === null);
  return (
    <Form submitLabel={`Run /${command.name}`} onSubmit={(fields) => onSubmit(toArgs(fields))}>
      <p className="text-muted">{command.desc}</p>
      {command.arguments.map((argument, index) => (
        <Control
          key={argument.syntax}
          argument={argument}
          name={`${index}`}
          given={values[index] ?? ''}
          sources={sources}
          autoFocus={index === firstGap}
        />
      ))}
    </Form>
  );
}

interface ControlProps {
  argument: ArgumentSummary;
  name: string;
  given: string;
  sources: Sources;
  autoFocus: boolean;
}

function Control({ argument, given, sources, ...common }: ControlProps) {
  const { type, optional, secret } = argument;
  const label = optional ? `${argument.name} (optional)` : argument.name;
  if (type === 'bool') {
    return (
      <label className="flex items-center gap-2">
        <input
          {...common}
          type="checkbox"
          value="yes"
          defaultChecked={/^(true|yes|on|1)$/i.test(given)}
          className="size-4 accent-accent"
        />
        {argument.name}
      </label>
    );
  }

  const choices = choicesFor(argument, sources);
  if (!choices) {
    return (
      <Field
        {...common}
        label={label}
        required={!optional}
        defaultValue={given}
        type={secret ? 'password' : 'text'}
        inputMode={type === 'number' ? 'decimal' : undefined}
        autoComplete="off"
      />
    );
  }
  // What was typed may fit several names, or be "^", which only the server can resolve. It stays as an option.
  const partial = given === '' ? [] : choices.filter(({ label }) => fold(label).includes(fold(given)));
  const exact =
    choices.find(({ value, label }) => [value, label].some((text) => fold(text) === fold(given))) ??
    (partial.length === 1 ? partial[0] : undefined);
  const options = given === '' || exact ? choices : [{ value: given, label: given }, ...choices];
  return (
    <SelectField {...common} label={label} required={!optional} defaultValue={exact?.value ?? given}>
      <option value="">Choose…</option>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </SelectField>
  );
}
