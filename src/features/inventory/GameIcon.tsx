import type { CSSProperties } from 'react';

interface GameIconProps {
  /** The name of a bundled icon. */
  icon: string;
  className?: string;
  style?: CSSProperties;
}

/** Drawn as a mask, so that it takes the text colour. */
export function GameIcon({ icon, className = '', style }: GameIconProps) {
  const maskImage = `url("${import.meta.env.BASE_URL}icons/${encodeURIComponent(icon)}.svg")`;
  return <span aria-hidden className={`game-icon ${className}`} style={{ ...style, maskImage }} />;
}
