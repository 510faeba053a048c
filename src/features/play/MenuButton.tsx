import { Ellipsis } from 'lucide-react';
import { IconButton } from '../../ui/Button.tsx';
import type { MenuEntry } from '../../ui/Menu.tsx';
import { useSession } from './play-session.ts';

export function MenuButton({ label, entries }: { label: string; entries(): MenuEntry[] }) {
  const session = useSession();
  return (
    <IconButton
      icon={Ellipsis}
      label={label}
      aria-haspopup="menu"
      onClick={({ currentTarget }) => {
        const { left, bottom } = currentTarget.getBoundingClientRect();
        session.show({ kind: 'menu', label, entries: entries(), at: { x: left, y: bottom + 4 } });
      }}
    />
  );
}
