import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useId, useState } from 'react';
import { ledgerText } from '../../../core/messages/english/ledger.ts';
import { say } from '../../../core/messages/message.ts';
import type { Entity } from '../../../core/state/records.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { type ListSource, listOf, useOptions } from '../data.ts';
import { SuggestionList } from '../form/fields.tsx';
import { CHARACTERS, CharacterName } from '../lists/CharacterName.tsx';
import { DefinitionName } from '../lists/DefinitionName.tsx';
import { ItemName } from '../lists/ItemName.tsx';
import { PickerField } from '../lists/Picker.tsx';
import { Labelled } from '../parts/layout.tsx';
import { useUrlParams } from '../url-params.ts';
import { describeEntryType } from './entry-types.ts';
import { toLocalInput } from './time.ts';

export const LEDGER_FILTERS = [
  'player',
  'character',
  'uniqueID',
  'inventory',
  'log',
  'from',
  'to',
  'item',
  'type',
  'record',
];

const MINUTE_MS = 60_000;

/** Filters that only a link sets. */
const LINKED: Record<string, (value: string) => string> = {
  item: (id) => `The history of item ${id}`,
  type: (type) => `Only entries of the kind “${describeEntryType(type)}”`,
  record: describeRecord,
};

function describeRecord(record: string): string {
  const [entity = '', ...id] = record.split(':');
  const name = id.join(':');
  const subject = entity === 'settings' ? ledgerText.settings() : ledgerText.record({ entity: entity as Entity, name });
  return `Changes to ${say(subject)}`;
}

export function LedgerFilters() {
  const { params, adjust } = useUrlParams();
  const { player, character, uniqueID, inventory, log = '' } = params;
  const logsID = useId();
  const [isOpen, setOpen] = useState(false);
  const linked = Object.entries(LINKED).flatMap(([name, describe]) =>
    params[name] ? { name, text: describe(params[name]) } : [],
  );
  return (
    <>
      <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} className="sm:hidden">
        Filters ({LEDGER_FILTERS.filter((name) => params[name]).length})
      </Button>
      <div className={`grid grid-cols-[repeat(auto-fill,minmax(12rem,1fr))] gap-2 ${isOpen ? '' : 'max-sm:hidden'}`}>
        <PickFilter name="player" label="Player" source={listOf('accounts')}>
          {player && <DefinitionName kind="accounts" id={player} />}
        </PickFilter>
        <PickFilter name="character" label="Character" source={CHARACTERS}>
          {character && <CharacterName id={Number(character)} />}
        </PickFilter>
        <PickFilter name="uniqueID" label="Item type" source={listOf('items')}>
          {uniqueID && <ItemName uniqueID={uniqueID} />}
        </PickFilter>
        <PickFilter name="inventory" label="Inventory" source={listOf('rules')}>
          {inventory && <DefinitionName kind="rules" id={inventory} />}
        </PickFilter>
        <Labelled label="Trade log">
          {(id) => (
            <input
              id={id}
              data-search
              list={logsID}
              maxLength={100}
              placeholder="Any"
              value={log}
              onChange={({ target }) => adjust({ log: target.value || undefined })}
              className="field"
            />
          )}
        </Labelled>
        <div className="grid grid-cols-1 gap-2 sm:col-span-2 sm:grid-cols-2">
          <TimeFilter name="from" label="From" offset={0} />
          <TimeFilter name="to" label="Until" offset={MINUTE_MS - 1} />
        </div>
        <SuggestionList id={logsID} values={useOptions().logs} />
      </div>
      {linked.map(({ name, text }) => (
        <p key={name} className="flex max-w-full items-center gap-1 justify-self-start rounded-md bg-raised pl-2.5">
          <span className="truncate">{text}</span>
          <IconButton icon={X} label={`Clear: ${text}`} onClick={() => adjust({ [name]: undefined })} />
        </p>
      ))}
    </>
  );
}

interface PickFilterProps {
  name: string;
  label: string;
  source: ListSource;
  children: ReactNode;
}

function PickFilter({ name, label, source, children }: PickFilterProps) {
  const { adjust } = useUrlParams();
  return (
    <Labelled label={label}>
      {(id) => (
        <div className="flex items-center gap-1">
          <PickerField id={id} title={label} source={source} onPick={(row) => adjust({ [name]: row.id })}>
            {children ?? <span className="text-muted">Any</span>}
          </PickerField>
          {children && <IconButton icon={X} label={`Clear ${label}`} onClick={() => adjust({ [name]: undefined })} />}
        </div>
      )}
    </Labelled>
  );
}

/** `offset` takes the end of a span to the end of its minute. */
function TimeFilter({ name, label, offset }: { name: string; label: string; offset: number }) {
  const { params, adjust } = useUrlParams();
  const given = params[name] ? toLocalInput(Number(params[name])) : '';
  // A year is typed digit by digit, and the first three make no time that the ledger has.
  const [typed, setTyped] = useState<string>();
  function type(text: string) {
    const at = new Date(text).getTime();
    setTyped(text);
    adjust({ [name]: at >= 0 ? at + offset : undefined });
  }
  return (
    <Labelled label={label}>
      {(id) => (
        <input
          id={id}
          type="datetime-local"
          value={typed ?? given}
          onChange={({ target }) => type(target.value)}
          onBlur={() => setTyped(undefined)}
          className="field"
        />
      )}
    </Labelled>
  );
}
