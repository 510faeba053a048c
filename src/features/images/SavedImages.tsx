import { useEffect, useReducer, useState } from 'react';
import { counted } from '../../core/text/counted.ts';
import { wordMatcher } from '../../core/text/fold.ts';
import { formatBytes } from '../../core/text/formats.ts';
import { Button } from '../../ui/Button.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import type { CachedImage } from '../../webimage/cached-image.ts';
import { useWebImages } from '../../webimage/use-web-image.ts';
import { isBundledURL } from '../inventory/GameIcon.tsx';
import { Thumbnail, titleOf } from './Thumbnail.tsx';
import { TryURL } from './TryURL.tsx';

const PAGE = 60;

type Source = 'web' | 'bundled';

/** The images that this browser has cached, with a way to try a URL and to wipe them all. */
export function SavedImages() {
  const images = useWebImages();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [source, setSource] = useState<Source>('web');
  const [query, setQuery] = useState('');
  useEffect(() => images.subscribe(refresh), [images]);

  const saved = images.list().sort((a, b) => b.savedAt - a.savedAt);
  const matches = wordMatcher(query);
  const found = saved.filter((image) => matches(searchedText(image)));
  const bySource = {
    web: found.filter(({ url }) => !isBundledURL(url)),
    bundled: found.filter(({ url }) => isBundledURL(url)).sort((a, b) => titleOf(a).localeCompare(titleOf(b))),
  };
  const choices: [Source, string][] = [
    ['web', `Web images (${bySource.web.length})`],
    ['bundled', `Bundled icons (${bySource.bundled.length})`],
  ];
  const noneSaved = source === 'web' ? 'No web images are saved.' : 'No bundled icons are saved.';
  return (
    <>
      <TryURL />
      <Totals saved={saved} />
      <div className="flex flex-wrap gap-2">
        <input
          type="search"
          aria-label="Search the saved images"
          placeholder="Search by name or address"
          autoComplete="off"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          className="field min-w-48 flex-1"
        />
        <SegmentedControl label="Kind of image" choices={choices} value={source} onChange={setSource} />
      </div>
      <Gallery key={source} images={bySource[source]} empty={query.trim() ? 'Nothing here matches.' : noneSaved} />
    </>
  );
}

function searchedText(image: CachedImage): string {
  return isBundledURL(image.url) ? titleOf(image) : `${titleOf(image)} ${image.name} ${image.url}`;
}

function sizeOf(images: CachedImage[]): string {
  return formatBytes(images.reduce((sum, image) => sum + image.size, 0));
}

/** What is on screen comes straight back after a wipe, so the list alone would not show that anything happened. */
function Totals({ saved }: { saved: CachedImage[] }) {
  const images = useWebImages();
  const [wiped, setWiped] = useState('');

  async function wipe() {
    await images.wipe();
    setWiped(`Wiped ${counted(saved.length, 'image')}, ${sizeOf(saved)}. Those in use on screen are downloaded anew.`);
  }

  return (
    <div className="grid gap-1 border-t border-line pt-3">
      <div className="flex items-center justify-between gap-3">
        <p className="text-muted">
          {saved.length} saved, {sizeOf(saved)} of {formatBytes(images.limits.maxBytes)}
        </p>
        <Button onClick={wipe}>Wipe all</Button>
      </div>
      <p aria-live="polite">{wiped}</p>
    </div>
  );
}

/** Its height is fixed, so that the dialog does not jump under the pointer as the list changes. */
function Gallery({ images, empty }: { images: CachedImage[]; empty: string }) {
  const [shownCount, setShownCount] = useState(PAGE);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has nothing else by which to scroll it
    <div tabIndex={0} className="grid h-[min(22rem,40dvh)] grid-cols-1 content-start gap-2 overflow-y-auto">
      {images.length === 0 && <Placeholder>{empty}</Placeholder>}
      <ul aria-label="Saved images" className="grid grid-cols-[repeat(auto-fill,minmax(104px,1fr))] gap-2">
        {images.slice(0, shownCount).map((image) => (
          <Thumbnail key={image.name} image={image} />
        ))}
      </ul>
      {images.length > shownCount && <Button onClick={() => setShownCount(shownCount + PAGE)}>Show more</Button>}
    </div>
  );
}
