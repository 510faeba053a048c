import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { JsonObject } from '../../../core/data/json.ts';
import type { ItemFields } from '../../../core/items/definition.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import type { Listing } from '../../../core/trade/shop.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { describeData } from '../../trade/line-text.ts';
import { Note } from '../form/FieldFrame.tsx';
import { CheckField, TextField } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { AddItemButton, ClassesField, FactionsField, indexesOf } from '../form/list-fields.tsx';
import { fetchItemType } from '../item-types.ts';
import { ItemName } from '../lists/ItemName.tsx';
import { Section } from '../parts/layout.tsx';
import { LineDataDialog } from './LineDataDialog.tsx';

const LINES_AT_ONCE = 25;
const BEHIND_MORE = ['desc', 'factions', 'classes', 'priceLabel'];

type Line = Listing & { data?: JsonObject };
type LineAt = [list: string, index: number];

interface ShopLinesProps {
  name: 'sells' | 'buys' | 'recipes';
  title: string;
  lead: string;
  addLabel: string;
  actions?: ReactNode;
  /** What a new line has beside its item. */
  blank(type: ItemFields | undefined): JsonObject;
  /** For a list whose lines have to differ: what in, and what to say on a line that repeats another. */
  distinct?: { keyOf(line: Line): string; fault: string };
  /** Always shown. */
  main(at: LineAt, line: Line): ReactNode;
  /** Behind "More". */
  more(at: LineAt): ReactNode;
}

/** What tells a line from others of its type. */
function summaryOf(data: JsonObject = {}): string {
  return [typeof data.name === 'string' && data.name, describeData(data)].filter(Boolean).join(', ');
}

/** The places of the lines that have the key of an earlier one. */
function repeatsIn(lines: Line[], keyOf: (line: Line) => string): number[] {
  const keys = lines.map(keyOf);
  return indexesOf(keys).filter((index) => keys.indexOf(keys[index] as string) < index);
}

/** One of a shop's lists. Each line is about one item type. */
export function ShopLines({ name, title, lead, addLabel, actions, blank, distinct, main, more }: ShopLinesProps) {
  const { own: lines = [], fault, set } = useField<Line[]>(name);
  const { faults } = useForm();
  const [shown, setShown] = useState(LINES_AT_ONCE);
  const [opened, setOpened] = useState<number>();
  const [dataEdited, setDataEdited] = useState<number>();
  const repeats = fault && distinct ? repeatsIn(lines, distinct.keyOf) : [];
  const hasFaultUnder = (start: string) => faults.some(({ path }) => path.startsWith(`${name}.${start}`));
  const isFaulty = (index: number) => repeats.includes(index) || hasFaultUnder(`${index}.`);

  /** A fault that no field on screen shows. */
  function faultOfLine(index: number): string | undefined {
    if (repeats.includes(index)) return distinct?.fault;
    const isHidden = opened !== index && BEHIND_MORE.some((field) => hasFaultUnder(`${index}.${field}`));
    return isHidden ? 'Check the fields under More.' : undefined;
  }

  async function add({ id: uniqueID }: Row) {
    const type = await fetchItemType(uniqueID).catch(() => null);
    set([...lines, { uniqueID, ...blank(type ?? undefined) }]);
    setShown(Math.max(shown, lines.length + 1));
  }

  return (
    <Section title={title} lead={lead} actions={actions}>
      <div className="col-span-full grid grid-cols-1 gap-1.5">
        {indexesOf(lines).map((index) => {
          const line = lines[index] as Line;
          const { uniqueID, data } = line;
          if (index >= shown && !isFaulty(index)) return null;
          const isOpen = opened === index;
          const lineFault = faultOfLine(index);
          return (
            <fieldset
              key={index}
              aria-label={uniqueID}
              className={`grid min-w-0 grid-cols-1 gap-2 rounded-md border p-2.5 pt-1.5 ${lineFault ? 'border-bad' : 'border-line'}`}
            >
              <div className="flex flex-wrap items-center gap-2 font-medium">
                <ItemName uniqueID={uniqueID} />
                {line.closed && <Tag tone="bad">Closed</Tag>}
                <span className="min-w-0 flex-1 truncate text-xs font-normal text-muted">{summaryOf(data)}</span>
                <div className="ml-auto flex items-center gap-1.5 text-xs">
                  <Button aria-haspopup="dialog" onClick={() => setDataEdited(index)}>
                    Edit data
                  </Button>
                  <Button
                    aria-label="More fields"
                    aria-expanded={isOpen}
                    onClick={() => setOpened(isOpen ? undefined : index)}
                    className="aria-expanded:text-accent"
                  >
                    More
                  </Button>
                  <IconButton
                    data-once
                    icon={X}
                    label="Remove the line"
                    onClick={() => set(lines.toSpliced(index, 1))}
                  />
                </div>
              </div>
              <div className="grid grid-cols-2 items-start gap-2 @2xl:grid-cols-4">
                {main([name, index], line)}
                {isOpen && more([name, index])}
                {isOpen && <TextField at={[name, index, 'desc']} label="Note for the player" wide />}
                {isOpen && <FactionsField at={[name, index, 'factions']} label="Only for" />}
                {isOpen && <ClassesField at={[name, index, 'classes']} label="And only for these classes" />}
                {isOpen && <CheckField at={[name, index, 'closed']} label="Closed to everyone" wide />}
              </div>
              <Note label={title} fault={lineFault} />
              {dataEdited === index && (
                <LineDataDialog
                  at={[name, index, 'data']}
                  uniqueID={uniqueID}
                  isDemand={name === 'buys'}
                  onClose={() => setDataEdited(undefined)}
                />
              )}
            </fieldset>
          );
        })}
        {repeats.length === 0 && <Note label={title} fault={fault} />}
        <div className="flex gap-2">
          <AddItemButton label={addLabel} onPick={add} />
          {lines.length > shown && (
            <Button onClick={() => setShown(shown + 4 * LINES_AT_ONCE)}>Show more ({lines.length - shown})</Button>
          )}
        </div>
      </div>
    </Section>
  );
}
