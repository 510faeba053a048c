import { type SubmitEvent, useEffect, useReducer, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import type { CachedImage } from '../../webimage/cached-image.ts';
import { formatBytes } from '../../webimage/download.ts';
import { useWebImages } from '../../webimage/use-web-image.ts';
import { WebImage } from '../../webimage/WebImage.tsx';
import type { Registered } from '../../webimage/web-images.ts';

const PAGE = 60;

/** The images that this browser has cached, with a way to try a URL and to wipe them all. */
export function SavedImages() {
  const images = useWebImages();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [shownCount, setShownCount] = useState(PAGE);
  useEffect(() => images.subscribe(refresh), [images]);

  const saved = images.list().sort((a, b) => b.savedAt - a.savedAt);
  const total = saved.reduce((sum, image) => sum + image.size, 0);
  return (
    <>
      <TryURL />
      <div className="flex items-center justify-between gap-3 border-t border-line pt-3">
        <p className="text-muted">
          {saved.length} saved, {formatBytes(total)} of {formatBytes(images.limits.maxBytes)}
        </p>
        <Button disabled={saved.length === 0} onClick={() => images.wipe()}>
          Wipe all
        </Button>
      </div>
      {saved.length === 0 && <Placeholder>No images are saved.</Placeholder>}
      <ul aria-label="Saved images" className="grid grid-cols-[repeat(auto-fill,minmax(104px,1fr))] gap-2">
        {saved.slice(0, shownCount).map((image) => (
          <Thumbnail key={image.name} image={image} />
        ))}
      </ul>
      {saved.length > shownCount && <Button onClick={() => setShownCount(shownCount + PAGE)}>Show more</Button>}
    </>
  );
}

/** Shows the image directly: looking at it here is not a use, and must not bring a wiped one back. */
function Thumbnail({ image }: { image: CachedImage }) {
  useEffect(() => image.hold(), [image]);
  return (
    <li title={image.url} className="grid grid-cols-1 gap-0.5 text-center text-xs">
      <span className="grid h-16 place-items-center rounded-sm bg-[#b9bec6]">
        <img src={image.src} alt="" className="size-12 object-contain" />
      </span>
      <span className="truncate">{image.name}</span>
      <span className="text-muted">
        {formatBytes(image.size)}
        {!image.isOnDisk && ', in memory'}
      </span>
    </li>
  );
}

function TryURL() {
  const images = useWebImages();
  const [result, setResult] = useState<Registered | 'loading'>();
  const [isPixelated, setPixelated] = useState(false);

  async function load(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const [url = '', name] = ['url', 'name'].map((field) => String(form.get(field)).trim());
    setResult('loading');
    setResult(await images.register(name || images.nameOf(url), url));
  }

  const loaded = result === 'loading' ? undefined : result;
  const image = loaded?.material && images.peek(loaded.material.image.name);
  return (
    <form onSubmit={load} className="grid gap-2">
      <div className="flex flex-wrap items-center gap-2">
        <input
          data-autofocus
          required
          name="url"
          aria-label="Image URL"
          placeholder="Try a URL"
          className="field min-w-48 flex-[3]"
        />
        <input name="name" aria-label="Save as" placeholder="Name" className="field min-w-36 flex-1" />
        <Button type="submit" look="primary" disabled={result === 'loading'}>
          Load
        </Button>
      </div>
      <div className="flex items-center gap-3">
        {typeof image === 'object' && (
          <WebImage
            src={image.name}
            alt="Preview"
            flags={isPixelated ? 'noclamp' : undefined}
            className="size-24 shrink-0 rounded-sm bg-[#b9bec6] object-contain"
          />
        )}
        <div className="grid min-w-0 gap-1">
          <p role="status" className={`wrap-anywhere ${loaded?.error ? 'text-bad' : 'text-muted'}`}>
            {result === 'loading' ? 'Downloading…' : loaded && describeResult(loaded)}
          </p>
          {typeof image === 'object' && (
            <label className="flex items-center gap-2">
              <input
                type="checkbox"
                checked={isPixelated}
                onChange={(event) => setPixelated(event.target.checked)}
                className="size-4 accent-accent"
              />
              Pixelated
            </label>
          )}
        </div>
      </div>
    </form>
  );
}

function describeResult({ material, fromCache, error }: Registered): string | undefined {
  if (!material) return error;
  const { name, size, blob } = material.image;
  if (fromCache) return `${error} This is the copy saved before.`;
  return blob
    ? `Saved as ${name}, ${formatBytes(size)}.`
    : 'Its host sends no CORS header, so it can be shown but not saved.';
}
