import { useEffect } from 'react';
import { isUploaded, shortHashOf } from '../../core/images/icon-path.ts';
import { formatBytes } from '../../core/text/formats.ts';
import type { CachedImage } from '../../webimage/cached-image.ts';
import { isGeneratedName } from '../../webimage/names.ts';
import { isBundledURL } from '../inventory/GameIcon.tsx';

/** The name that someone gave it, or else that of its file. */
export function titleOf({ name, url }: CachedImage): string {
  if (isUploaded(name)) return `Uploaded ${shortHashOf(name)}`;
  if (!isGeneratedName(name, url)) return name;
  const { pathname, hostname } = new URL(url);
  const file = readable(pathname.split('/').at(-1) || hostname);
  return isBundledURL(url) ? file.replace(/\.svg$/, '') : file;
}

function readable(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

/** Shows the image directly: looking at it here is not a use, and must not bring a wiped one back. */
export function Thumbnail({ image }: { image: CachedImage }) {
  useEffect(() => image.hold(), [image]);
  const title = titleOf(image);
  return (
    <li title={image.url} className="grid grid-cols-1 content-start gap-0.5 text-center text-xs">
      <span className="grid h-16 place-items-center rounded-sm bg-[#b9bec6]">
        <img src={image.src} alt="" className="size-12 object-contain" />
      </span>
      <span className="truncate">{title}</span>
      {isGeneratedName(image.name, image.url) && !isBundledURL(image.url) && (
        <span className="truncate text-muted">{image.name}</span>
      )}
      <span className="text-muted">
        {formatBytes(image.size)}
        {!image.isOnDisk && ', in memory'}
      </span>
    </li>
  );
}
