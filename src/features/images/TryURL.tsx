import { type SubmitEvent, useState } from 'react';
import { formatBytes } from '../../core/text/formats.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { useWebImages } from '../../webimage/use-web-image.ts';
import { WebImage } from '../../webimage/WebImage.tsx';
import type { Registered } from '../../webimage/web-images.ts';

export function TryURL() {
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

  const answered = result === 'loading' ? undefined : result;
  const image = answered?.material && images.peek(answered.material.image.name);
  const isWiped = answered?.material && typeof image !== 'object';
  const loaded = isWiped ? undefined : answered;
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
          {typeof image === 'object' && <Checkbox label="Pixelated" checked={isPixelated} onChange={setPixelated} />}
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
