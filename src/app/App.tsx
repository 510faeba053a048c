import { QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { Link, Redirect, Route, Switch, useLocation } from 'wouter';
import { refreshIdentity, useIdentity } from '../client/identity.ts';
import { createQueryClient } from '../client/query-client.ts';
import { fetchUploaded } from '../client/uploaded-images.ts';
import { PlayPage } from '../features/play/PlayPage.tsx';
import { PlaySessionProvider } from '../features/play/PlaySessionProvider.tsx';
import { Loading, Placeholder } from '../ui/Placeholder.tsx';
import { Toasts } from '../ui/Toasts.tsx';
import { WebImagesContext } from '../webimage/use-web-image.ts';
import { WebImages } from '../webimage/web-images.ts';
import { ErrorBoundary, ErrorPage } from './ErrorPage.tsx';
import { SignIn } from './SignIn.tsx';
import { useRepeatGuard } from './use-repeat-guard.ts';

// Nearly every visit is to play, by a link or a session that is still good, so that page comes with the app itself.
const CharactersPage = lazy(() => import('../features/characters/CharactersPage.tsx'));
const AdminPage = lazy(() => import('../features/admin/AdminPage.tsx'));
const DesignerPage = lazy(() => import('../features/designer/DesignerPage.tsx'));
const Join = lazy(() => import('./Join.tsx'));

const loading = <Loading className="h-dvh" text="Loading…" />;

/** `children` take the place of the pages. */
export function App({ children = <Pages /> }: { children?: ReactNode }) {
  const [queryClient] = useState(createQueryClient);
  useRepeatGuard(queryClient);
  return (
    <QueryClientProvider client={queryClient}>
      <World>{children}</World>
    </QueryClientProvider>
  );
}

/** Waits to hear which world this page belongs to. */
function World({ children }: { children: ReactNode }) {
  const worldID = useIdentity((state) => state.worldID);
  const problem = useIdentity((state) => state.problem);
  if (worldID === undefined) return problem ? <ErrorPage message={problem} onRetry={refreshIdentity} /> : loading;
  return (
    <>
      <InWorld key={worldID} worldID={worldID}>
        {children}
      </InWorld>
      <Toasts />
    </>
  );
}

function InWorld({ worldID, children }: { worldID: string; children: ReactNode }) {
  const images = useMemo(() => new WebImages(worldID, {}, fetchUploaded), [worldID]);
  const [path] = useLocation();
  return (
    <WebImagesContext value={images}>
      {/* Outside the boundary, so that a page which cannot be downloaded takes no unsent moves with it. */}
      <PlaySessionProvider>
        <ErrorBoundary path={path}>{children}</ErrorBoundary>
      </PlaySessionProvider>
    </WebImagesContext>
  );
}

function Pages() {
  const isSignedIn = useIdentity((state) => Boolean(state.me));
  return (
    <Suspense fallback={loading}>
      <Switch>
        <Route path="/" component={SignIn} />
        <Route path="/play">{isSignedIn ? <PlayPage /> : <Redirect to="/" replace />}</Route>
        <Route path="/characters">{isSignedIn ? <CharactersPage /> : <Redirect to="/" replace />}</Route>
        {'onlyPlays' in document.documentElement.dataset && (
          <Route path={/^\/(admin|designer)(\/|$)/} component={TooOld} />
        )}
        <Route path="/admin/*?">{isSignedIn ? <AdminPage /> : <SignIn />}</Route>
        <Route path="/designer">{isSignedIn ? <DesignerPage /> : <SignIn />}</Route>
        <Route path="/enter" component={SignIn} />
        <Route path="/join" component={Join} />
        <Route component={NoSuchPage} />
      </Switch>
    </Suspense>
  );
}

function TooOld() {
  return <DeadEnd text="This browser is too old for this page, which needs Chromium 120, Firefox 121 or Safari 17." />;
}

function NoSuchPage() {
  return <DeadEnd text="There is no page here." />;
}

function DeadEnd({ text }: { text: string }) {
  return (
    <Placeholder className="h-dvh">
      <h1 className="text-base font-semibold text-text">{text}</h1>
      <Link href="/play" className="text-accent underline">
        Go to your inventory
      </Link>
    </Placeholder>
  );
}
