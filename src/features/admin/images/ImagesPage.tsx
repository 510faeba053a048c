import { useMemo, useState } from 'react';
import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { IMAGE_LIMITS } from '../../../core/images/limits.ts';
import type { ListedImage } from '../../../core/protocol/images.ts';
import { counted } from '../../../core/text/counted.ts';
import { wordMatcher } from '../../../core/text/fold.ts';
import { formatBytes } from '../../../core/text/formats.ts';
import { Button } from '../../../ui/Button.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import { ListAndDetail } from '../lists/ListAndDetail.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import { useUrlParams } from '../url-params.ts';
import { DeleteButton } from './DeleteButton.tsx';
import { isUnused, useImages } from './data.ts';
import { CARD_CLASSES, CardContent, Gallery } from './Gallery.tsx';
import { ImageDetail } from './ImageDetail.tsx';
import { UploadView } from './UploadView.tsx';

type Filter = 'all' | 'unused';

export function ImagesPage() {
  const { params, go } = useUrlParams();
  const mayManage = usePrivilege('manageImages');
  const images = useImages();
  if (params.view === 'upload' && mayManage) return <UploadView onClose={() => go({ view: undefined })} />;
  return <Fetched query={images}>{(loaded) => <Library images={loaded} mayManage={mayManage} />}</Fetched>;
}

function Library({ images, mayManage }: { images: ListedImage[]; mayManage: boolean }) {
  const { params, hrefWith, go } = useUrlParams();
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  const unused = useMemo(() => images.filter(isUnused), [images]);
  const shown = useMemo(() => {
    const matches = wordMatcher(query);
    const textOf = ({ id, name, users }: ListedImage) => [id, name, ...users.map((user) => user.name)].join(' ');
    return (filter === 'all' ? images : unused).filter((image) => matches(textOf(image)));
  }, [images, unused, filter, query]);
  const shownUnused = shown.filter(isUnused);
  const selected = images.find(({ id }) => id === params.id);
  const bytes = images.reduce((sum, { size }) => sum + size, 0);
  const choices: [Filter, string][] = [
    ['all', 'All'],
    ['unused', `Unused ${unused.length.toLocaleString('en')}`],
  ];

  return (
    <ListAndDetail
      title="Images"
      total={shown.length}
      isBusy={false}
      width="wide"
      hint={`${formatBytes(bytes)} of ${formatBytes(IMAGE_LIMITS.worldBytes)}. Choose an image to see what uses it.`}
      detail={selected && <ImageDetail image={selected} backHref={hrefWith({ id: undefined })} />}
      actions={
        mayManage && (
          <>
            {shownUnused.length > 0 && <DeleteButton label="Delete unused…" images={shownUnused} />}
            <Button look="primary" onClick={() => go({ view: 'upload', id: undefined })}>
              Upload
            </Button>
          </>
        )
      }
      filters={
        <div className="flex gap-2">
          <SearchInput data-search label="Search" value={query} onChange={setQuery} />
          <SegmentedControl label="Show" choices={choices} value={filter} onChange={setFilter} />
        </div>
      }
      list={
        shown.length === 0 ? (
          <Placeholder className="flex-1">
            {images.length > 0
              ? 'Nothing matches.'
              : 'This world has no images of its own. Upload a folder, and each item gets the file that is named after it.'}
          </Placeholder>
        ) : (
          <Gallery key={`${filter} ${query}`} images={shown} className="min-h-0 flex-1 px-1.5 pb-3">
            {(image) => (
              <Link
                data-row
                href={hrefWith({ id: image.id })}
                aria-current={image === selected}
                className={CARD_CLASSES}
              >
                <CardContent image={image} note={usersText(image)} />
              </Link>
            )}
          </Gallery>
        )
      }
    />
  );
}

function usersText({ users: [first, ...others], stacks }: ListedImage): string {
  if (first) return others.length > 0 ? `${first.name} +${others.length}` : first.name;
  return stacks > 0 ? counted(stacks, 'stack') : 'Unused';
}
