import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { usePrivilege } from '../../../client/identity.ts';
import { queryKeys } from '../../../client/query-keys.ts';
import { iconOfImage } from '../../../core/images/icon-path.ts';
import { wordMatcher } from '../../../core/text/fold.ts';
import { Button } from '../../../ui/Button.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import { ROOT } from '../../../ui/site.ts';
import { isURL } from '../../../webimage/names.ts';
import { GameIcon } from '../../inventory/GameIcon.tsx';
import { useImages } from '../images/data.ts';
import { CARD_CLASSES, CardContent, Gallery } from '../images/Gallery.tsx';
import { UploadButton } from '../images/UploadButton.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';

const MOST_SHOWN = 96;
const LIST_HEIGHT = 'h-[min(26rem,45dvh)]';

export type IconSource = 'bundled' | 'uploaded';

const SOURCES: [IconSource, string][] = [
  ['bundled', 'Bundled'],
  ['uploaded', 'Uploaded'],
];

interface Picking {
  onPick(icon: string): void;
}

/** A bundled icon or one of the world's images by search, a file to upload, or a URL. */
export function IconChooser({ firstSource, onPick }: Picking & { firstSource: IconSource }) {
  const [text, setText] = useState('');
  const [source, setSource] = useState(firstSource);
  const mayUpload = usePrivilege('manageImages');
  const List = source === 'bundled' ? BundledIcons : UploadedImages;
  return (
    <div data-list className="grid grid-cols-1 gap-3">
      <div className="grid gap-2 sm:flex">
        <SearchInput
          data-autofocus
          label="Search the icons, or paste a URL"
          maxLength={2048}
          value={text}
          onChange={setText}
        />
        <SegmentedControl label="Kind of icon" choices={SOURCES} value={source} onChange={setSource} />
      </div>
      {isURL(text.trim()) ? (
        <Button data-row look="primary" onClick={() => onPick(text.trim())}>
          Use this URL
        </Button>
      ) : (
        <List text={text} onPick={onPick} />
      )}
      {mayUpload && <UploadButton onUploaded={onPick} />}
    </div>
  );
}

function UploadedImages({ text, onPick }: Picking & { text: string }) {
  const matches = wordMatcher(text);
  return (
    <Fetched query={useImages()}>
      {(all) => {
        const found = all.filter(({ name }) => matches(name));
        const none = all.length > 0 ? 'No image has that in its name.' : 'This world has no images of its own yet.';
        return (
          <>
            <Gallery key={text} images={found} className={LIST_HEIGHT}>
              {(image) => (
                <button
                  type="button"
                  data-row
                  onClick={() => onPick(iconOfImage(image.id))}
                  className={`w-full ${CARD_CLASSES}`}
                >
                  <CardContent image={image} />
                </button>
              )}
            </Gallery>
            <p role="status" className="text-xs text-muted">
              {found.length === 0 && none}
            </p>
          </>
        );
      }}
    </Fetched>
  );
}

function BundledIcons({ text, onPick }: Picking & { text: string }) {
  const names = useQuery({ queryKey: queryKeys.iconNames, queryFn: fetchIconNames });
  return <Fetched query={names}>{(all) => <Matches names={matching(all, text)} onPick={onPick} />}</Fetched>;
}

async function fetchIconNames(): Promise<string[]> {
  const response = await fetch(`${ROOT}icons/names.json`);
  if (!response.ok) throw new Error('The list of icons could not be downloaded.');
  return response.json();
}

/** The shortest names first, which are the plainest pictures of a word. */
function matching(names: string[], text: string): string[] {
  const words = text
    .toLowerCase()
    .split(/[\s-]+/)
    .filter(Boolean);
  if (words.length === 0) return names;
  return names.filter((name) => words.every((word) => name.includes(word))).sort((a, b) => a.length - b.length);
}

function Matches({ names, onPick }: Picking & { names: string[] }) {
  const more = names.length - MOST_SHOWN;
  return (
    <>
      <div
        className={`grid grid-cols-[repeat(auto-fill,minmax(5rem,1fr))] content-start gap-1 overflow-y-auto ${LIST_HEIGHT}`}
      >
        {names.slice(0, MOST_SHOWN).map((name) => (
          <button
            key={name}
            type="button"
            data-row
            title={name}
            onClick={() => onPick(name)}
            className="grid grid-cols-1 justify-items-center gap-1 rounded-md p-1.5 -outline-offset-2 hover:bg-raised"
          >
            <GameIcon icon={name} className="size-10" />
            <span className="max-w-full truncate text-[0.6875rem] text-muted">{name}</span>
          </button>
        ))}
      </div>
      <p role="status" className="text-xs text-muted">
        {names.length === 0
          ? 'No icon has that in its name.'
          : more > 0 && `${more.toLocaleString('en')} more. Type to narrow them down.`}
      </p>
    </>
  );
}
