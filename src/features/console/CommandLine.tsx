import { Command } from 'cmdk';
import { type KeyboardEvent, useLayoutEffect, useRef, useState } from 'react';
import { MAX_COMMAND_LENGTH } from '../../core/commands/tokens.ts';
import { nameOfKey } from '../../ui/keys.ts';
import { type ParsedLine, parseLine, type Sources } from './completion.ts';

const RECENT_SHOWN = 5;

/** What was typed before the line was on screen. The line takes it, once. */
export interface TypedAhead {
  text: string;
}

interface CommandLineProps {
  typedAhead: TypedAhead;
  sources: Sources;
  history: string[];
  /** Resolves to whether the line can be cleared. */
  onRun(line: string): Promise<boolean>;
}

/** The input with its syntax line and completions. Lines are handled without their slash. */
export function CommandLine({ sources, history, typedAhead, onRun }: CommandLineProps) {
  const [line, setLine] = useState('');
  useLayoutEffect(() => {
    if (typedAhead.text) setLine(typedAhead.text);
    typedAhead.text = '';
  }, [typedAhead]);
  const reading = parseLine(line, sources);
  const { command, completions } = reading;
  const isRunnable = command !== undefined || (line.trim() !== '' && completions.length === 0);
  const recent =
    line === ''
      ? history.slice(0, RECENT_SHOWN)
      : history.filter((old) => old.startsWith(line) && old !== line).slice(0, 2);
  const rows = [
    ...(isRunnable ? [{ label: `Run /${line.trim()}`, detail: 'Enter', line: undefined }] : []),
    ...(line === '' ? [] : completions),
    ...recent.map((old) => ({ label: `/${old}`, detail: 'Recent', line: old })),
    ...(line === '' ? completions : []),
  ];

  // Kept with its line, so that typing always returns the highlight to the top.
  const [highlight, setHighlight] = useState({ line, index: 0 });
  const index = highlight.line === line ? Math.min(highlight.index, rows.length - 1) : 0;

  // A line stays in the field until it is answered, where a second Enter would find it.
  const running = useRef(new Set<string>());

  async function run() {
    if (running.current.has(line)) return;
    running.current.add(line);
    const hasRun = await onRun(line.trim());
    running.current.delete(line);
    if (hasRun) setLine((current) => (current === line ? '' : current));
  }

  function choose(row: (typeof rows)[number]) {
    if (row.line === undefined) run();
    else setLine(row.line);
  }

  function completeOnTab(event: KeyboardEvent) {
    const completed = rows.slice(index).find((row) => row.line !== undefined)?.line;
    if (nameOfKey(event.nativeEvent) !== 'Tab' || line === '' || completed === undefined) return;
    event.preventDefault();
    setLine(completed);
  }

  return (
    <Command
      label="Command"
      loop
      vimBindings={false}
      shouldFilter={false}
      value={`${index}`}
      onValueChange={(value) => setHighlight({ line, index: Number(value) })}
      className="grid grid-cols-1 gap-2 outline-none"
    >
      <div className="field flex items-center gap-1 focus-within:border-accent">
        <span aria-hidden className="text-muted">
          /
        </span>
        <Command.Input
          autoFocus
          value={line}
          maxLength={MAX_COMMAND_LENGTH - 1}
          placeholder="Type a command"
          autoCapitalize="none"
          onValueChange={(text) => setLine(text.replace(/^\s*\//, ''))}
          onKeyDown={completeOnTab}
          className="min-w-0 flex-1 bg-transparent outline-none placeholder:text-muted"
        />
      </div>
      <Syntax {...reading} />
      <Command.List label="Completions" className="h-56 overflow-y-auto">
        {rows.map((row, position) => (
          <Command.Item
            key={`${row.label} ${row.detail}`}
            value={`${position}`}
            onSelect={() => choose(row)}
            className="flex cursor-pointer items-baseline justify-between gap-4 rounded-sm px-2.5 py-1.5 aria-selected:bg-raised pointer-coarse:py-2.5"
          >
            <span className="max-w-[70%] shrink-0 truncate font-medium">{row.label}</span>
            <span className="truncate text-xs text-muted">{row.detail}</span>
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  );
}

function Syntax({ command, argumentIndex }: ParsedLine) {
  const pieces = command?.arguments.map(({ syntax }) => syntax) ?? [];
  const isGenerated = command?.syntax === pieces.join(' ');
  return (
    <p data-syntax className="min-h-8 px-1 text-xs text-muted">
      {command ? (
        <>
          /{command.name}
          {isGenerated
            ? pieces.map((piece, index) => (
                <span
                  key={piece}
                  className={index === argumentIndex ? 'font-semibold text-accent' : ''}
                >{` ${piece}`}</span>
              ))
            : ` ${command.syntax}`}
          <span className="block">{command.desc}</span>
        </>
      ) : (
        'Tab completes, and Enter runs. Leave arguments out to be asked for them.'
      )}
    </p>
  );
}
