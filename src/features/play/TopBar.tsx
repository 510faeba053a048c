import { HistoryIcon, type LucideIcon, Redo2, Shirt, SquareSlash, Undo2, Users, WifiOff } from 'lucide-react';
import { useLocation } from 'wouter';
import { useStore } from 'zustand';
import { useGame } from '../../client/context.ts';
import { usePrivilege } from '../../client/identity.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Logo } from '../../ui/Logo.tsx';
import { isInGame } from '../../ui/site.ts';
import { otherTheme, toggleTheme } from '../../ui/theme.ts';
import { LocalData } from '../local-data/LocalData.tsx';
import { appCommands } from './commands/app-commands.ts';
import type { Command } from './commands/command.ts';
import { MenuButton } from './MenuButton.tsx';
import { useSession } from './play-session.ts';
import { SearchBox } from './SearchBox.tsx';

export function TopBar({ onSignOut }: { onSignOut(): void }) {
  const session = useSession();
  const [, navigate] = useLocation();
  const isDesigner = usePrivilege('designLayouts');
  const isStaff = usePrivilege('openConsole');
  const {
    undo,
    redo,
    history,
    loadouts,
    shortcuts,
    images,
    character,
    scoreboard,
    account,
    console: commands,
  } = appCommands(session);
  const theme = () => ({ label: `Use the ${otherTheme()} theme`, run: toggleTheme });
  const accountEntries = () => [
    account,
    { label: 'Your characters', run: () => navigate('/characters') },
    ...(isStaff ? [{ label: 'Admin console', run: () => navigate('/admin') }] : []),
    ...(isDesigner ? [{ label: 'Designer', run: () => navigate('/designer') }] : []),
    theme(),
    { label: 'Sign out', run: onSignOut },
  ];
  const menu = () => [
    ...[character, scoreboard, commands, loadouts, history, redo, shortcuts, images],
    ...(isInGame() ? [theme()] : accountEntries()),
  ];
  return (
    <header className="relative flex h-12 shrink-0 items-center gap-2 border-b border-line bg-panel px-3 in-game:pr-14 sm:gap-4">
      <div className="flex items-center gap-2 lg:flex-1">
        <Logo size={20} />
        <h1 className="font-semibold tracking-tight max-md:sr-only">Quartermaster</h1>
      </div>
      <SearchBox />
      <div className="ml-auto flex items-center justify-end gap-0.5 lg:flex-1">
        {import.meta.env.MODE === 'static' && <LocalData className="max-xl:*:last:sr-only" />}
        <ConnectionStatus />
        <HistoryButton icon={Undo2} command={undo} next="nextUndo" />
        <div className="flex gap-0.5 max-sm:hidden">
          <HistoryButton icon={Redo2} command={redo} next="nextRedo" />
          <IconButton icon={HistoryIcon} label={history.label} onClick={history.run} />
          <IconButton icon={Shirt} label={loadouts.label} onClick={loadouts.run} />
          <IconButton icon={Users} label={scoreboard.label} onClick={scoreboard.run} />
          <IconButton icon={SquareSlash} label={commands.label} onClick={commands.run} />
        </div>
        <MenuButton label="Menu" entries={menu} />
      </div>
    </header>
  );
}

function HistoryButton({ icon, command, next }: { icon: LucideIcon; command: Command; next: 'nextUndo' | 'nextRedo' }) {
  const { history } = useSession();
  const isAvailable = useStore(history.store, () => history[next] !== undefined);
  return <IconButton icon={icon} label={command.label} disabled={!isAvailable} onClick={command.run} />;
}

function ConnectionStatus() {
  const isOnline = useGame((state) => state.status === 'online');
  const waiting = useGame((state) => (state.status === 'online' ? 0 : state.pendingCount));
  return (
    <p role="status" aria-label="Connection" className="flex items-center gap-1.5 pr-1 text-xs text-muted sm:pr-3">
      <span className={`size-2 rounded-full ${isOnline ? 'bg-good' : 'bg-bad'}`} />
      {isOnline ? (
        <span className={import.meta.env.MODE === 'static' ? 'sr-only' : 'max-lg:sr-only'}>Connected</span>
      ) : (
        <span className="floating pointer-events-none absolute inset-x-2 top-full z-30 mx-auto mt-1.5 flex w-fit items-center gap-2 border-bad px-3 py-2 text-sm font-medium">
          <WifiOff size={16} className="shrink-0 text-bad" aria-hidden />
          Connection lost. Reconnecting…
          {waiting > 0 && ` ${waiting} ${waiting === 1 ? 'action' : 'actions'} waiting.`}
        </span>
      )}
    </p>
  );
}
