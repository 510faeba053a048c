import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
import { Link, Redirect, Route, Switch } from 'wouter';
import { meQuery } from '../client/queries.ts';
import { Loading, Placeholder } from '../ui/Placeholder.tsx';
import { Toasts } from '../ui/Toasts.tsx';
import { Crash, Failure } from './Failure.tsx';
import { SignIn } from './SignIn.tsx';

const PlayPage = lazy(() => import('../features/play/PlayPage.tsx'));

const loading = <Loading className="h-dvh" text="Loading…" />;

export function App() {
  return (
    <Crash>
      <Suspense fallback={loading}>
        <Switch>
          <Route path="/" component={SignIn} />
          <Route path="/play">
            <SignedIn>
              <PlayPage />
            </SignedIn>
          </Route>
          <Route>
            <Placeholder className="h-dvh">
              <h1 className="text-base font-semibold text-text">There is no page here.</h1>
              <Link href="/play" className="text-accent underline">
                Go to your inventory
              </Link>
            </Placeholder>
          </Route>
        </Switch>
      </Suspense>
      <Toasts />
    </Crash>
  );
}

function SignedIn({ children }: { children: ReactNode }) {
  const me = useQuery({ ...meQuery, staleTime: Number.POSITIVE_INFINITY });
  if (me.data) return children;
  if (me.data === null) return <Redirect to="/" replace />;
  return me.error ? <Failure message={me.error.message} onRetry={me.refetch} /> : loading;
}
