import { ChevronsUpDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useState } from 'react';
import type { Row } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import type { ListSource } from '../data.ts';
import { usePages } from '../data.ts';
import { Labelled } from '../parts/layout.tsx';
import { ROW_CLASSES, RowContent } from './RowContent.tsx';
import { SearchInput } from './SearchInput.tsx';
import { VirtualList } from './VirtualList.tsx';

interface PickerProps<Entry> {
  title: string;
  source: ListSource;
  onPick(row: Entry): void;
}

/** A button that opens a searchable list, however long. */
export function PickerButton<Entry extends Row>({
  title,
  source,
  onPick,
  ...button
}: PickerProps<Entry> & ComponentProps<'button'>) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  const pick = (row: Entry) => {
    close();
    onPick(row);
  };
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)} {...button} />
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <Choices title={title} source={source} onPick={pick} />
        </Dialog>
      )}
    </>
  );
}

function Choices<Entry extends Row>({ title, source, onPick }: PickerProps<Entry>) {
  const [q, setQ] = useState('');
  const pages = usePages<Entry>({ ...source, params: { ...source.params, q } });
  return (
    <div data-list aria-busy={pages.query.isPlaceholderData} className="flex h-[min(28rem,65dvh)] flex-col gap-2">
      <div className="flex">
        <SearchInput data-autofocus label="Search" value={q} onChange={setQ} />
      </div>
      <VirtualList label={title} pages={pages} empty="Nothing matches.">
        {(row) => (
          <button type="button" data-row onClick={() => onPick(row)} className={ROW_CLASSES}>
            <RowContent row={row} />
          </button>
        )}
      </VirtualList>
    </div>
  );
}

/** A picker that looks like a field, and shows what is chosen. */
export function PickerField<Entry extends Row>({ children, ...props }: PickerProps<Entry> & ComponentProps<'button'>) {
  return (
    <PickerButton className="h-9 w-full min-w-0 justify-start bg-well px-2 font-normal" {...props}>
      <span className="flex min-w-0 flex-1 items-center gap-2 truncate">
        {children ?? <span className="text-muted">Choose…</span>}
      </span>
      <ChevronsUpDown size={14} className="shrink-0 text-muted" aria-hidden />
    </PickerButton>
  );
}

export function LabelledPicker({ label, ...picker }: PickerProps<Row> & { label: string; children: ReactNode }) {
  return <Labelled label={label}>{(id) => <PickerField id={id} {...picker} />}</Labelled>;
}
