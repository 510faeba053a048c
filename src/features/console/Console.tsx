import '../../core/messages/english/arguments.ts';
import '../../core/messages/english/command-descs.ts';
import '../../core/messages/english/commands.ts';
import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useCommand } from '../../client/commands.ts';
import { useClient } from '../../client/context.ts';
import { useIdentity } from '../../client/identity.ts';
import { commandsQuery } from '../../client/player-queries.ts';
import { extractArgs } from '../../core/commands/tokens.ts';
import { Refused } from '../../core/messages/refusal.ts';
import type { ScreenRequest } from '../../core/protocol/characters.ts';
import { Button } from '../../ui/Button.tsx';
import { Fetched } from '../../ui/Fetched.tsx';
import { ArgumentPrompt } from './ArgumentPrompt.tsx';
import { CommandLine, type TypedAhead } from './CommandLine.tsx';
import { readHistory, remember } from './command-history.ts';
import { findCommand, type Sources } from './completion.ts';

export type Prompt = Pick<Extract<ScreenRequest, { kind: 'prompt' }>, 'command' | 'values'>;

export interface LogLine {
  id: number;
  text: string;
  isError: boolean;
}

interface ConsoleProps {
  /** Replies and messages so far, oldest first. */
  log: LogLine[];
  /** Opens on the form for this command. */
  prompt?: Prompt;
  typedAhead: TypedAhead;
  onLog(text: string, isError?: boolean): void;
}

export function Console({ log, ...props }: ConsoleProps) {
  const { catalogue } = useClient().model;
  const items = useMemo(
    () =>
      catalogue
        .all()
        .map(({ uniqueID, name }) => ({ value: uniqueID, label: name }))
        .sort((a, b) => a.label.localeCompare(b.label)),
    [catalogue],
  );
  return (
    <>
      <Fetched query={useQuery(commandsQuery)}>{(list) => <Input sources={{ ...list, items }} {...props} />}</Fetched>
      {log.length > 0 && (
        <section
          aria-label="Replies"
          aria-live="polite"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: so that the keyboard can scroll it
          tabIndex={0}
          className="grid max-h-44 grid-cols-1 gap-1 overflow-y-auto rounded-md bg-well p-2.5"
        >
          {log.toReversed().map(({ id, text, isError }) => (
            <p
              key={id}
              className={`whitespace-pre-wrap wrap-anywhere ${isError ? 'text-bad' : 'not-first:text-muted'}`}
            >
              {text}
            </p>
          ))}
        </section>
      )}
    </>
  );
}

function Input({ sources, prompt: firstPrompt, typedAhead, onLog }: Omit<ConsoleProps, 'log'> & { sources: Sources }) {
  const owner = useIdentity(({ worldID, me }) => `${worldID}:${me?.player.id}`);
  const [prompt, setPrompt] = useState(firstPrompt);
  const { mutateAsync: send } = useCommand();
  const prompted = prompt && findCommand(sources, prompt.command);

  function report(reply: string | undefined) {
    if (reply) onLog(reply);
  }

  async function run(line: string): Promise<boolean> {
    const command = findCommand(sources, extractArgs(line)[0] ?? '');
    if (command && !command.arguments.some(({ secret }) => secret)) remember(owner, line);
    try {
      report(await send({ text: `/${line}` }));
      return true;
    } catch (error) {
      const isIncomplete = error instanceof Refused && error.code === 'missingArguments';
      if (isIncomplete) setPrompt(error.refusal.params as unknown as Prompt);
      else onLog((error as Error).message, true);
      return false;
    }
  }

  if (!prompt || !prompted)
    return <CommandLine sources={sources} history={readHistory(owner)} typedAhead={typedAhead} onRun={run} />;
  const submit = (args: (string | null)[]) =>
    send({ command: prompted.name, args })
      .then(report)
      .then(() => setPrompt(undefined));
  return (
    <>
      <ArgumentPrompt command={prompted} values={prompt.values} sources={sources} onSubmit={submit} />
      <Button onClick={() => setPrompt(undefined)}>Back</Button>
    </>
  );
}
