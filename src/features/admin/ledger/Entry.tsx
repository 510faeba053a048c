import { useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { useWrite, wordedQuery } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { LedgerDetail } from '../../../core/protocol/admin.ts';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { Callout, DetailHeader, LINK_CLASSES, PaneBody } from '../parts/layout.tsx';
import { adminHref, useUrlParams } from '../url-params.ts';
import { describeEntryType } from './entry-types.ts';
import { formatTime } from './time.ts';

/** One ledger entry, change by change. */
export function Entry({ seq }: { seq: string }) {
  const { hrefWith } = useUrlParams();
  const query = useQuery(wordedQuery<LedgerDetail>('ledger', `/admin/ledger/${encodeURIComponent(seq)}`));
  const mayRevert =
    usePrivilege('revertLedger') && query.data && query.data.revertedBy === undefined && !query.data.irreversible;

  const revert = useWrite('anything', {
    mutationFn: () => write('POST', `/admin/ledger/${seq}/revert`),
    onSuccess: () => toast(`Entry ${seq} is reverted.`),
  });

  return (
    <>
      <DetailHeader title={`Entry ${seq}`} backHref={hrefWith({ id: undefined })}>
        {mayRevert && (
          <ConfirmButton
            label="Revert"
            title={`Revert entry ${seq}?`}
            verb="Revert"
            onConfirm={() => revert.mutateAsync()}
          >
            <p className="text-muted">
              All that it changed is put back, as a new entry. If a later change depends on it, nothing is.
            </p>
          </ConfirmButton>
        )}
      </DetailHeader>
      <Fetched query={query}>
        {({ who, at, type, summary, changes, unlisted, revertedBy, irreversible }) => (
          <PaneBody>
            {revertedBy !== undefined && (
              <Callout>
                Reverted by{' '}
                <Link href={hrefWith({ id: revertedBy })} className={LINK_CLASSES}>
                  entry {revertedBy}
                </Link>
                .
              </Callout>
            )}
            <div className="grid gap-1 wrap-anywhere">
              <p className="font-medium">{summary}</p>
              <p className="text-xs text-muted">{[who, formatTime(at), describeEntryType(type)].join(' · ')}</p>
            </div>
            <ul aria-label="Changes" className="card divide-y divide-line">
              {changes.map(({ text, itemID }, index) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: an entry never changes
                <li key={index} className="flex items-baseline gap-3 p-2.5">
                  <span className="min-w-0 flex-1 wrap-anywhere">{text}</span>
                  {itemID !== undefined && (
                    <Link
                      href={adminHref('ledger', { item: itemID, id: seq })}
                      aria-label={`History of item ${itemID}`}
                      className={`text-xs ${LINK_CLASSES}`}
                    >
                      History
                    </Link>
                  )}
                </li>
              ))}
              {changes.length === 0 && <li className="p-2.5 text-muted">It changed nothing that is shown here.</li>}
              {unlisted > 0 && <li className="p-2.5 text-muted">And {unlisted.toLocaleString('en')} more.</li>}
            </ul>
            {irreversible && <p className="text-xs text-muted">It cannot be reverted: {irreversible}.</p>}
          </PaneBody>
        )}
      </Fetched>
    </>
  );
}
