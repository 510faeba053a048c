import { useQuery } from '@tanstack/react-query';
import { Copy, ScrollText, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { KIND_PRIVILEGES } from '../../../core/admin/schemas.ts';
import { Refused } from '../../../core/messages/refusal.ts';
import type { Definition } from '../../../core/protocol/admin.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { definitionQuery } from '../data.ts';
import { DetailHeader } from '../parts/layout.tsx';
import { adminHref, useUrlParams } from '../url-params.ts';
import { DeleteDialog } from './DeleteDialog.tsx';
import { draftKey, putDraft, useDrafts } from './drafts.ts';
import { Editor } from './Editor.tsx';
import type { KindView } from './kind-view.ts';

/** One definition: its header, its tabs and the pane of the chosen one. */
export function Detail({ view, id }: { view: KindView; id: string }) {
  const query = useQuery(definitionQuery(view.kind, id));
  const { hrefWith } = useUrlParams();
  const backHref = view.onlyID ? undefined : hrefWith({ id: undefined, tab: undefined });
  const isDirty = useDrafts((drafts) => Object.hasOwn(drafts, draftKey(view.kind, id)));
  const isGone = query.error instanceof Refused && query.error.code === 'notFound';

  if (query.data && (isDirty || !isGone)) return <Loaded view={view} definition={query.data} backHref={backHref} />;
  return (
    <>
      <DetailHeader title={id} backHref={backHref} />
      {isGone ? (
        <Placeholder className="flex-1">There is no such {view.noun}.</Placeholder>
      ) : (
        <Fetched query={query}>{() => null}</Fetched>
      )}
    </>
  );
}

function Loaded({ view, definition, backHref }: { view: KindView; definition: Definition; backHref?: string }) {
  const { params, hrefWith, go } = useUrlParams();
  const [, navigate] = useLocation();
  const [isDeleting, setDeleting] = useState(false);
  const mayCreate = usePrivilege(KIND_PRIVILEGES[view.kind]) && view.blank !== undefined;
  const mayReadLedger = usePrivilege('readLedger');
  const { id, fields, definedInCode } = definition;
  const name = view.onlyID ? view.title : String(definition.name ?? fields.name ?? id);
  const { tabs = [] } = view;
  const tab = tabs.find((candidate) => candidate.id === params.tab) ?? tabs[0];

  function duplicate() {
    const copied = Object.entries(fields).filter(([field]) => !view.notCopied?.includes(field));
    putDraft(draftKey(view.kind), { base: null, fields: { ...Object.fromEntries(copied), name: `${name} copy` } });
    go({ id: undefined, tab: undefined, new: '' });
  }

  return (
    <>
      <DetailHeader title={name} note={view.idField && id} backHref={backHref}>
        {mayReadLedger && (
          <IconButton
            icon={ScrollText}
            label="History"
            onClick={() => navigate(adminHref('ledger', view.history(id, definition)))}
          />
        )}
        {mayCreate && <IconButton icon={Copy} label="Duplicate" onClick={duplicate} />}
        {mayCreate && !definedInCode && <IconButton icon={Trash2} label="Delete" onClick={() => setDeleting(true)} />}
      </DetailHeader>
      <nav aria-label="Tabs" className="flex shrink-0 gap-4 overflow-x-auto border-b border-line px-3">
        {tabs.map((each) => (
          <Link
            key={each.id}
            href={hrefWith({ tab: each.id })}
            aria-current={each === tab}
            className="border-b-2 border-transparent py-2 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-text aria-[current=true]:border-accent aria-[current=true]:text-text"
          >
            {each.label}
          </Link>
        ))}
      </nav>
      {tab?.Pane ? <tab.Pane id={id} kind={view.kind} /> : <Editor view={view} definition={definition} />}
      {isDeleting && (
        <DeleteDialog view={view} definition={definition} name={name} onClose={() => setDeleting(false)} />
      )}
    </>
  );
}
