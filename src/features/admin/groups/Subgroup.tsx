import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../ui/Button.tsx';

/** The entries under one key, such as a map's. */
export function Subgroup({
  name,
  note,
  onRemove,
  children,
}: {
  name: string;
  note?: ReactNode;
  onRemove(): void;
  children: ReactNode;
}) {
  return (
    <fieldset aria-label={name} className="grid min-w-0 grid-cols-1 gap-1.5 rounded-md border border-line p-2 pt-1">
      <div className="flex items-center gap-2">
        <span className="truncate font-medium">{name}</span>
        {note}
        <IconButton icon={Trash2} label={`Remove ${name}`} onClick={onRemove} className="ml-auto" />
      </div>
      {children}
    </fieldset>
  );
}

/** A record that is left out once its last key has gone. */
export function withoutKey<Value>(record: Record<string, Value>, key: string): Record<string, Value> | undefined {
  const others = Object.entries(record).filter(([name]) => name !== key);
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}
