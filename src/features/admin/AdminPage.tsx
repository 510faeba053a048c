import { nameOfKey } from '../../ui/keys.ts';
import '../../core/messages/catalogue.ts';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useLocation } from 'wouter';
import { refreshIdentity, useIdentity } from '../../client/identity.ts';
import { Refused } from '../../core/messages/refusal.ts';
import { Fetched } from '../../ui/Fetched.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { NoAccess } from '../account/NoAccess.tsx';
import { OptionsContext, optionsQuery } from './data.ts';
import { Detail } from './editing/Detail.tsx';
import { KindPage } from './editing/KindPage.tsx';
import { LeaveGuard } from './editing/LeaveGuard.tsx';
import type { ConsolePage } from './pages.tsx';
import { PAGES } from './pages.tsx';
import { Sidebar } from './Sidebar.tsx';

const VIEWS = PAGES.flatMap(({ view }) => view ?? []);

/** The admin console. The default export is for `lazy`. */
export default function AdminPage() {
  const privileges = useIdentity((state) => state.me?.player.privileges ?? []);
  if (privileges.includes('openConsole')) return <AdminConsole privileges={privileges} />;
  return <NoAccess text="The console is for admins." />;
}

function AdminConsole({ privileges }: { privileges: string[] }) {
  const name = useLocation()[0].split('/')[2];
  const options = useQuery(optionsQuery);
  const offered = PAGES.filter(({ privilege }) => privileges.includes(privilege));
  const current = name ? offered.find(({ page }) => page === name) : offered[0];

  // The session has ended, or the role has changed.
  useEffect(() => {
    if (options.error instanceof Refused) refreshIdentity();
  }, [options.error]);

  useEffect(() => {
    window.addEventListener('keydown', focusSearch);
    return () => window.removeEventListener('keydown', focusSearch);
  }, []);

  return (
    <LeaveGuard views={VIEWS}>
      <title>{`${current?.title ?? 'Admin console'} · Quartermaster`}</title>
      <div className="flex h-dvh max-md:flex-col">
        <Sidebar current={current} />
        <main className="flex min-h-0 min-w-0 flex-1 flex-col overflow-clip">
          <Fetched query={options}>
            {(loaded) => (
              <OptionsContext value={loaded}>
                {current ? (
                  <Content key={current.page} page={current} />
                ) : (
                  <Placeholder className="flex-1">There is no page here for your role.</Placeholder>
                )}
              </OptionsContext>
            )}
          </Fetched>
        </main>
      </div>
    </LeaveGuard>
  );
}

function Content({ page: { view, Content: Own } }: { page: ConsolePage }) {
  if (!view) return Own && <Own />;
  return view.onlyID ? <Detail view={view} id={view.onlyID} /> : <KindPage view={view} />;
}

function focusSearch(event: KeyboardEvent): void {
  if (nameOfKey(event) !== '/' || document.activeElement?.closest('input, textarea, select, dialog')) return;
  event.preventDefault();
  document.querySelector<HTMLInputElement>('[data-search]')?.focus();
}
