import type { ComponentProps, ReactNode } from 'react';
import { useCallback, useState } from 'react';
import { Router } from 'wouter';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { draftKey, putDraft, useDrafts } from './drafts.ts';
import type { KindView } from './kind-view.ts';

/** The draft that an address shows, if it shows a definition. */
function draftKeyAt(views: KindView[], href: string): string | undefined {
  const { pathname, searchParams } = new URL(href, location.href);
  const page = pathname.split('/').at(-1);
  const view = views.find((candidate) => candidate.page === page);
  const id = view?.onlyID ?? searchParams.get('id') ?? undefined;
  return view && (id !== undefined || searchParams.has('new')) ? draftKey(view.kind, id) : undefined;
}

/** Asks before a link leads away from unsaved changes. */
export function LeaveGuard({ views, children }: { views: KindView[]; children: ReactNode }) {
  const [held, setHeld] = useState<{ key: string; leave(): void }>();
  const aroundNav = useCallback<NonNullable<ComponentProps<typeof Router>['aroundNav']>>(
    (navigate, to, options) => {
      const key = draftKeyAt(views, location.href);
      const leave = () => navigate(to, options);
      if (key !== undefined && key !== draftKeyAt(views, to) && Object.hasOwn(useDrafts.getState(), key))
        setHeld({ key, leave });
      else leave();
    },
    [views],
  );

  function leave(keepsDraft: boolean) {
    if (held && !keepsDraft) putDraft(held.key, undefined);
    setHeld(undefined);
    held?.leave();
  }

  return (
    <Router aroundNav={aroundNav}>
      {children}
      {held && (
        <Dialog title="You have unsaved changes" onClose={() => setHeld(undefined)}>
          <Button data-autofocus look="primary" onClick={() => setHeld(undefined)}>
            Go on editing
          </Button>
          <Button onClick={() => leave(true)}>Leave, and keep them in this tab</Button>
          <Button look="danger" onClick={() => leave(false)}>
            Discard them
          </Button>
        </Dialog>
      )}
    </Router>
  );
}
