import type { CSSProperties } from 'react';
import { useWebImage } from './use-web-image.ts';
import { DEFAULT_FLAGS } from './web-images.ts';

interface WebImageProps {
  /** A URL, or the name that an image was registered under. */
  src: string;
  backup?: string;
  alt: string;
  /** Without "smooth", pixels keep their hard edges. */
  flags?: string;
  className?: string;
  style?: CSSProperties;
}

export function WebImage({ src: nameOrURL, backup, alt, flags = DEFAULT_FLAGS, className, style }: WebImageProps) {
  const { src } = useWebImage(nameOrURL, backup);
  if (!src) return <span className={className} style={style} />;
  const imageRendering = flags.split(/\s+/).includes('smooth') ? 'auto' : 'pixelated';
  return (
    <img
      src={src}
      alt={alt}
      draggable={false}
      referrerPolicy="no-referrer"
      className={className}
      style={{ ...style, imageRendering }}
    />
  );
}
