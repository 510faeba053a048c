import { SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { isPlainObject, type JsonObject } from '../../../core/data/json.ts';
import type { ItemFields } from '../../../core/items/definition.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import type { Listing } from '../../../core/trade/shop.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { describeData } from '../../trade/line-text.ts';
import { Note } from '../form/FieldFrame.tsx';
import { TextField } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { AddItemButton, FactionsField, indexesOf } from '../form/list-fields.tsx';
import { fetchItemType } from '../item-types.ts';
import { ItemName } from '../lists/ItemName.tsx';
import { Section } from '../parts/layout.tsx';

const LINES_AT_ONCE = 25;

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
  /** Always shown. */
  main(at: LineAt, line: Line): ReactNode;
  /** Behind "More". */
  more(at: LineAt): ReactNode;
}

/** What tells a line from others of its type. While its data is being typed, that may be no object yet. */
function summaryOf(data: JsonObject | undefined): string {
  if (!isPlainObject(data)) return '';
  return [typeof data.name === 'string' && data.name, describeData(data)].filter(Boolean).join(', ');
}

/** One of a shop's lists. Each line is about one item type. */
export function ShopLines({ name, title, lead, addLabel, actions, blank, main, more }: ShopLinesProps) {
  const { own: lines = [], fault, set } = useField<Line[]>(name);
  const { faults } = useForm();
  const [shown, setShown] = useState(LINES_AT_ONCE);
  const [opened, setOpened] = useState<number>();
  const isFaulty = (index: number) => faults.some(({ path }) => path.startsWith(`${name}.${index}.`));

  async function add({ id: uniqueID }: Row) {
    const type = await fetchItemType(uniqueID).catch(() => null);
    set([...lines, { uniqueID, ...blank(type ?? undefined) }]);
    setShown(Math.max(shown, lines.length + 1));
    // A second line of one type needs data of its own, which is behind "More".
    if (lines.some((line) => line.uniqueID === uniqueID)) setOpened(lines.length);
  }

  return (
    <Section title={title} lead={lead} actions={actions}>
      <div className="col-span-full grid grid-cols-1 gap-1.5">
        {indexesOf(lines).map((index) => {
          const line = lines[index] as Line;
          const { uniqueID, data } = line;
          if (index >= shown && !isFaulty(index)) return null;
          const isOpen = opened === index;
          return (
            <fieldset
              key={index}
              aria-label={uniqueID}
              className="grid min-w-0 grid-cols-1 gap-2 rounded-md border border-line p-2.5 pt-1.5"
            >
              <div className="flex items-center gap-2 font-medium">
                <ItemName uniqueID={uniqueID} />
                <span className="min-w-0 flex-1 truncate text-xs font-normal text-muted">{summaryOf(data)}</span>
                <IconButton
                  icon={SlidersHorizontal}
                  label="More fields"
                  aria-expanded={isOpen}
                  onClick={() => setOpened(isOpen ? undefined : index)}
                  className="ml-auto aria-expanded:text-accent"
                />
                <IconButton data-once icon={X} label="Remove the line" onClick={() => set(lines.toSpliced(index, 1))} />
              </div>
              <div className="grid grid-cols-2 items-start gap-2 @2xl:grid-cols-4">
                {main([name, index], line)}
                {isOpen && more([name, index])}
                {isOpen && <TextField at={[name, index, 'desc']} label="Note for the player" wide />}
                {isOpen && <FactionsField at={[name, index, 'factions']} label="Only for" />}
              </div>
            </fieldset>
          );
        })}
        <Note fault={fault} />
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
