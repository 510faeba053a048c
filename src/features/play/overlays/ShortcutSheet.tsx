import { Dialog } from '../../../ui/Dialog.tsx';
import { carryingKeysUnder } from '../../inventory/carrying-keys.ts';
import { SHORTCUTS } from '../keyboard/shortcuts.ts';

const MOUSE = [
  ...carryingKeysUnder('With the mouse'),
  { keys: ['Ctrl-click'], help: 'Move across' },
  { keys: ['Shift-click'], help: 'Select several' },
  { keys: ['Drag from an empty cell'], help: 'Select a box' },
  { keys: ['Double-click'], help: 'Use, equip, open or take' },
];

export function ShortcutSheet({ onClose }: { onClose(): void }) {
  const groups: [string, { keys: string[]; printed?: string[]; help: string }[]][] = [
    ...Object.entries(SHORTCUTS),
    ['With the mouse', MOUSE],
  ];
  return (
    <Dialog wide title="Keyboard shortcuts" onClose={onClose}>
      <div className="gap-8 sm:columns-2">
        {groups.map(([heading, shortcuts]) => (
          <section key={heading} className="mb-4 break-inside-avoid">
            <h3 className="eyebrow mb-1.5">{heading}</h3>
            <dl className="grid gap-1">
              {shortcuts.map(({ keys, printed = keys, help }) => (
                <div key={help} className="flex items-center justify-between gap-3">
                  <dt>{help}</dt>
                  <dd className="flex flex-wrap justify-end gap-1">
                    {printed.map((key) => (
                      <kbd
                        key={key}
                        className="rounded-sm border border-line bg-raised px-1.5 font-sans text-xs leading-5"
                      >
                        {key}
                      </kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
