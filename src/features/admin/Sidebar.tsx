import { Gamepad2, LogOut, Menu as MenuIcon, Paintbrush, SunMoon, X } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { signOut, useIdentity } from '../../client/identity.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Logo } from '../../ui/Logo.tsx';
import { toast } from '../../ui/Toasts.tsx';
import { toggleTheme } from '../../ui/theme.ts';
import { LocalData } from '../local-data/LocalData.tsx';
import { hasDrafts, useDrafts } from './editing/drafts.ts';
import type { ConsolePage } from './pages.tsx';
import { PAGE_GROUPS } from './pages.tsx';
import { adminHref } from './url-params.ts';

const LOOK =
  'flex h-7 items-center gap-2.5 rounded-md px-2 text-muted -outline-offset-2 hover:bg-raised hover:text-text aria-[current=page]:bg-line aria-[current=page]:text-text pointer-coarse:h-10';

/** A column on a wide screen, and on a narrow one a bar that folds out. */
export function Sidebar({ current }: { current: ConsolePage | undefined }) {
  const privileges = useIdentity((state) => state.me?.player.privileges);
  const drafts = useDrafts();
  const [isOpen, setOpen] = useState(false);
  return (
    <header className="flex max-h-full shrink-0 flex-col border-line bg-panel max-md:border-b md:w-52 md:border-r">
      <div className="flex h-12 shrink-0 items-center gap-2 px-3">
        <Logo size={20} />
        <h1 className="flex-1 font-semibold tracking-tight">Admin console</h1>
        <IconButton
          icon={isOpen ? X : MenuIcon}
          label="Pages"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="md:hidden"
        />
      </div>
      <nav
        aria-label="Pages"
        className={`flex min-h-0 flex-1 flex-col gap-3 overflow-y-auto px-2 pb-2 ${isOpen ? '' : 'max-md:hidden'}`}
      >
        {Object.entries(PAGE_GROUPS).map(([heading, pages]) => (
          <div key={heading}>
            <p className="eyebrow px-2 py-1">{heading}</p>
            {pages
              .filter(({ privilege }) => privileges?.includes(privilege))
              .map(({ page, title, icon: Icon, view }) => (
                <Link
                  key={page}
                  href={adminHref(page)}
                  aria-current={page === current?.page && 'page'}
                  onClick={() => setOpen(false)}
                  className={LOOK}
                >
                  <Icon size={16} aria-hidden />
                  <span className="flex-1 truncate">{title}</span>
                  {view && hasDrafts(drafts, view.kind) && (
                    <span
                      role="img"
                      aria-label="Unsaved changes"
                      title="Unsaved changes"
                      className="size-2 rounded-full bg-accent"
                    />
                  )}
                </Link>
              ))}
          </div>
        ))}
        <div className="mt-auto grid border-t border-line pt-2">
          {import.meta.env.MODE === 'static' && <LocalData />}
          {privileges?.includes('designLayouts') && (
            <Link href="/designer" className={LOOK}>
              <Paintbrush size={16} aria-hidden />
              Designer
            </Link>
          )}
          <Link href="/play" className={LOOK}>
            <Gamepad2 size={16} aria-hidden />
            Play
          </Link>
          <button type="button" onClick={toggleTheme} className={LOOK}>
            <SunMoon size={16} aria-hidden />
            Switch theme
          </button>
          <button
            type="button"
            onClick={() => signOut().catch((error) => toast(error.message, 'error'))}
            className={LOOK}
          >
            <LogOut size={16} aria-hidden />
            Sign out
          </button>
        </div>
      </nav>
    </header>
  );
}
