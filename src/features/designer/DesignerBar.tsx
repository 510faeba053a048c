import { Gamepad2, Redo2, Settings2, SunMoon, Undo2 } from 'lucide-react';
import { useLocation } from 'wouter';
import { usePrivilege } from '../../client/identity.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Logo } from '../../ui/Logo.tsx';
import { toggleTheme } from '../../ui/theme.ts';
import { LocalData } from '../local-data/LocalData.tsx';
import { edit, endGesture, isUnsaved, redo, undo, useEditor, useLayout } from './editor.ts';
import { useSaveDraft } from './saved-layouts.ts';

export type DialogName = 'open' | 'share' | 'publish';

export function DesignerBar({ onShow }: { onShow(dialog: DialogName): void }) {
  const { name } = useLayout();
  const [, navigate] = useLocation();
  const { past, future, work } = useEditor();
  const hasChanges = isUnsaved(work);
  const isStaff = usePrivilege('openConsole');
  const { mutate, isPending } = useSaveDraft();
  const saveAsNew = () => isPending || mutate({ asNew: true });

  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1.5 border-b border-line bg-panel px-3 py-2">
      <Logo size={20} />
      <h1 className="font-semibold tracking-tight max-sm:sr-only lg:w-48">Designer</h1>
      <input
        aria-label="Layout name"
        value={name}
        maxLength={60}
        onChange={({ target }) => edit({ name: target.value }, 'name')}
        onBlur={endGesture}
        className="field h-8 max-w-56 min-w-24 flex-1 font-medium"
      />
      <IconButton icon={Undo2} label="Undo" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={future.length === 0} onClick={redo} />
      <p role="status" className="flex-1 text-xs whitespace-nowrap text-muted max-md:sr-only">
        {hasChanges && 'Unsaved changes'}
      </p>
      {import.meta.env.MODE === 'static' && <LocalData className="max-xl:*:last:sr-only" />}
      {isStaff && <IconButton icon={Settings2} label="Admin console" onClick={() => navigate('/admin')} />}
      <IconButton icon={Gamepad2} label="Play" onClick={() => navigate('/play')} />
      <IconButton icon={SunMoon} label="Switch the designer’s theme" onClick={toggleTheme} />
      <div className="flex flex-wrap gap-1.5 max-sm:w-full max-sm:*:grow">
        <Button onClick={() => onShow('open')}>Open…</Button>
        <Button title="Ctrl S" onClick={() => mutate({ asNew: false })}>
          Save draft
        </Button>
        {work.draft && <Button onClick={saveAsNew}>Save as new</Button>}
        <Button onClick={() => onShow('share')}>Share…</Button>
        <Button look="primary" onClick={() => onShow('publish')}>
          Publish…
        </Button>
      </div>
    </header>
  );
}
