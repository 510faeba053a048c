import { LogOut, WifiOff } from 'lucide-react';
import { useGame } from '../../client/context.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Logo } from '../../ui/Logo.tsx';
import { ThemeToggle } from '../../ui/ThemeToggle.tsx';

export function TopBar({ onSignOut }: { onSignOut(): void }) {
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 border-b border-line bg-panel px-3">
      <Logo />
      <h1 className="font-semibold tracking-tight max-sm:sr-only">Quartermaster</h1>
      <div className="flex min-w-0 flex-1 justify-end">
        <ConnectionStatus />
      </div>
      <ThemeToggle />
      <IconButton icon={LogOut} label="Sign out" onClick={onSignOut} />
    </header>
  );
}

function ConnectionStatus() {
  const isOnline = useGame((state) => state.status === 'online');
  const waiting = useGame((state) => (state.status === 'online' ? 0 : state.pendingCount));
  return (
    <p role="status" aria-label="Connection" className="flex items-center gap-1.5 text-xs text-muted">
      {isOnline ? (
        <>
          <span className="size-2 rounded-full bg-good" />
          Connected
        </>
      ) : (
        <span className="flex items-center gap-1.5 rounded-md border border-bad px-2 py-1 font-medium text-bad">
          <WifiOff size={14} className="shrink-0" aria-hidden />
          Connection lost. Reconnecting…
          {waiting > 0 && ` ${waiting} ${waiting === 1 ? 'action' : 'actions'} waiting.`}
        </span>
      )}
    </p>
  );
}
