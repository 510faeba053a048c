import { useMemo, useState } from 'react';
import { usePrivilege } from '../../../client/identity.ts';
import { uploadImages } from '../../../client/image-upload.ts';
import { useWrite } from '../../../client/query-client.ts';
import type { PicturedItem } from '../../../core/protocol/images.ts';
import { counted } from '../../../core/text/counted.ts';
import { wordMatcher } from '../../../core/text/fold.ts';
import type { PictureCheck } from '../../../porting/files/pictures.ts';
import type { Match, MatchStatus } from '../../../porting/world/matching-pictures.ts';
import { canBeUploaded, MATCH_STATUSES, matchPictures, uploadOf } from '../../../porting/world/matching-pictures.ts';
import { Button } from '../../../ui/Button.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { SearchAndFilter } from '../lists/SearchAndFilter.tsx';
import { VirtualRows } from '../lists/VirtualList.tsx';
import { useUnsentImages } from './data.ts';
import { MatchRow } from './MatchRow.tsx';
import { UploadStatus } from './UploadProgress.tsx';
import { useUpload } from './use-upload.ts';

const STATUSES = Object.keys(MATCH_STATUSES) as MatchStatus[];

interface MatchReviewProps {
  checks: PictureCheck[];
  items: PicturedItem[];
  onDone(): void;
}

/** What an upload would do, and the admin's choice of it. */
export function MatchReview({ checks, items, onDone }: MatchReviewProps) {
  const mayEditItems = usePrivilege('editWorld');
  const matches = useMemo(() => matchPictures(checks, mayEditItems ? items : []), [checks, items, mayEditItems]);
  useUnsentImages(useMemo(() => checks.flatMap(({ image }) => image ?? []), [checks]));
  const [query, setQuery] = useState('');
  const [status, setStatus] = useState('');
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());

  const hasWords = wordMatcher(query);
  const shown = matches.filter(
    (one) => (!status || one.status === status) && hasWords(`${one.path} ${one.item?.name ?? ''}`),
  );
  const isTaken = (one: Match) => canBeUploaded(one) && !unticked.has(one.key);
  const countOf = (each: MatchStatus) => matches.filter((one) => one.status === each).length.toLocaleString('en');

  function choose(some: Match[], isTicked: boolean) {
    const next = new Set(unticked);
    for (const { key } of some) next[isTicked ? 'delete' : 'add'](key);
    setUnticked(next);
  }

  return (
    <section data-list aria-label="Matches" className="flex min-h-0 flex-1 flex-col">
      <div className="mb-1.5 flex flex-wrap items-center gap-2 border-b border-line px-3 pb-3">
        <p className="w-full text-muted">
          {STATUSES.map((each) => `${MATCH_STATUSES[each]}: ${countOf(each)}.`).join(' ')}
          {!mayEditItems && ' You may not edit items, so none is matched.'}
        </p>
        <SearchAndFilter
          query={query}
          onQuery={setQuery}
          label="Status"
          filter={status}
          onFilter={setStatus}
          choices={STATUSES.map((each) => [each, MATCH_STATUSES[each], countOf(each)])}
          className="w-full sm:w-md"
        />
        <Button onClick={() => choose(shown, true)}>Take all</Button>
        <Button onClick={() => choose(shown, false)}>None</Button>
      </div>
      <div className="flex min-h-0 flex-1 flex-col">
        <VirtualRows
          key={`${status} ${query}`}
          label="Files"
          entries={shown}
          empty={matches.length > 0 ? 'Nothing matches.' : 'There are no files in it.'}
        >
          {(one) => <MatchRow match={one} isTaken={isTaken(one)} onChoose={(isTicked) => choose([one], isTicked)} />}
        </VirtualRows>
      </div>
      <UploadBar taken={matches.filter(isTaken)} onDone={onDone} />
    </section>
  );
}

function UploadBar({ taken, onDone }: { taken: Match[]; onDone(): void }) {
  const { images, items } = uploadOf(taken);
  const { sent, run } = useUpload();
  const uploading = useWrite('definition', {
    mutationFn: () => run((options) => uploadImages(images, { items, ...options })),
    onSuccess(outcome) {
      toast(`Added ${counted(outcome.added, 'image')}, and gave ${counted(outcome.items, 'item')} a picture.`);
      onDone();
    },
  });
  const problem = uploading.error?.message;

  return (
    <footer className="flex shrink-0 flex-wrap items-center justify-end gap-x-4 gap-y-2 border-t border-line bg-panel p-3">
      <UploadStatus
        sent={sent}
        problem={problem}
        hint={`That gives ${counted(items.length, 'item')} a picture. The ledger can revert it all.`}
      />
      <Button look="primary" disabled={uploading.isPending || images.length === 0} onClick={() => uploading.mutate()}>
        Upload {counted(images.length, 'file')}
      </Button>
    </footer>
  );
}
