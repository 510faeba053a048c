import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { useLayoutEffect, useState } from 'react';

export interface MenuEntry {
  label: string;
  /** Where another entry may have the same label. */
  id?: string;
  /** The keys that do the same. */
  shortcut?: string;
  /** Why it cannot be chosen now. */
  disabledReason?: string;
  run(): void;
}

interface MenuProps {
  label: string;
  at: { x: number; y: number };
  entries: MenuEntry[];
  onClose(): void;
}

/** A menu at a point on the screen. */
export function Menu({ label, at, entries, onClose }: MenuProps) {
  // Radix would return the focus to the trigger, which here is only an anchor.
  const [opener] = useState(document.activeElement);
  useLayoutEffect(() => () => (opener as HTMLElement | null)?.focus({ preventScroll: true }), [opener]);

  return (
    <section aria-label="Open menu" className="fixed z-40">
      <Dropdown.Root open modal={false} onOpenChange={(open) => !open && onClose()}>
        <Dropdown.Trigger aria-label={label} tabIndex={-1} className="fixed size-0" style={{ left: at.x, top: at.y }} />
        <Dropdown.Content
          loop
          align="start"
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="floating max-w-72 min-w-48 p-1 outline-none"
        >
          {entries.map(({ id, label, shortcut, disabledReason, run }) => (
            <Dropdown.Item
              key={id ?? label}
              disabled={disabledReason !== undefined}
              onSelect={run}
              className="cursor-pointer rounded-sm px-2.5 py-1.5 outline-none data-disabled:cursor-default data-disabled:text-muted data-highlighted:bg-line pointer-coarse:py-2.5"
            >
              <span className="flex items-baseline justify-between gap-6">
                <span>{label}</span>
                {shortcut && !disabledReason && <span className="text-xs text-muted">{shortcut}</span>}
              </span>
              {disabledReason && <span className="block text-xs">{disabledReason}</span>}
            </Dropdown.Item>
          ))}
        </Dropdown.Content>
      </Dropdown.Root>
    </section>
  );
}
