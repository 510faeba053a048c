import type { CSSProperties } from 'react';
import { ROOT } from '../../ui/site.ts';
import { useWebImage } from '../../webimage/use-web-image.ts';

const STAND_IN = 'uncertainty';
const BUNDLED_FOLDER = `${ROOT}icons/`;

interface GameIconProps {
  /** The name of a bundled icon, an uploaded image's path, an image's URL, or the name of a saved web image. */
  icon: string;
  pixelated?: boolean;
  className?: string;
  style?: CSSProperties;
}

/**
 * A bundled icon is drawn as a mask, so that it takes the text colour. Any other image keeps its own.
 * While there is nothing to draw, or only the stand-in, the element has `data-missing`.
 */
export function GameIcon({ icon, pixelated, className = '', style }: GameIconProps) {
  const { src, error, isBundled } = useIcon(icon);
  if (!src) return <span data-missing className={`inline-block flex-none ${className}`} style={style} />;
  if (isBundled || error) {
    const masked = { ...style, WebkitMaskImage: `url("${src}")` };
    return <span aria-hidden data-missing={error && true} className={`game-icon ${className}`} style={masked} />;
  }
  return (
    <img
      src={src}
      alt=""
      referrerPolicy="no-referrer"
      className={`game-picture pointer-events-none max-w-none flex-none object-contain ${className}`}
      style={{ ...style, imageRendering: pixelated ? 'pixelated' : undefined }}
    />
  );
}

export function isBundledName(icon: string): boolean {
  return !/[./]/.test(icon);
}

export function useIcon(icon: string) {
  const isBundled = isBundledName(icon);
  return { ...useWebImage(isBundled ? bundledURL(icon) : icon, bundledURL(STAND_IN)), isBundled };
}

export function bundledURL(name: string): string {
  return `${BUNDLED_FOLDER}${encodeURIComponent(name)}.svg`;
}

export function isBundledURL(url: string): boolean {
  return url.startsWith(BUNDLED_FOLDER);
}
