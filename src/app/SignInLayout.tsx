import type { ReactNode } from 'react';
import { LocalDataNotice } from '../features/local-data/LocalData.tsx';
import { Logo } from '../ui/Logo.tsx';

/** The frame of the pages that come before signing in. */
export function SignInLayout({ lead, children }: { lead: string; children: ReactNode }) {
  return (
    <main className="mx-auto flex min-h-dvh max-w-2xl flex-col justify-center gap-6 p-5">
      <header className="grid justify-items-center gap-2 text-center">
        <Logo size={48} />
        <h1 className="text-3xl font-semibold tracking-tight">Quartermaster</h1>
        <p className="max-w-md text-muted">{lead}</p>
      </header>
      {children}
      {import.meta.env.MODE === 'static' && <LocalDataNotice />}
      <p className="text-center text-xs text-muted">
        Icons by Lorc, Delapouite and the other artists of{' '}
        <a href="https://game-icons.net" className="underline">
          game-icons.net
        </a>
        , under CC BY 3.0.
      </p>
    </main>
  );
}
