import type { CSSProperties } from 'react';
import { isUploaded } from '../../core/images/icon-path.ts';
import type { Colour, GroupSummary } from '../../core/protocol/characters.ts';
import { GameIcon } from '../inventory/GameIcon.tsx';

export function cssColour({ r, g, b }: Colour): string {
  return `rgb(${r} ${g} ${b})`;
}

/** A faction's logo, or else its initial. */
export function Emblem({
  group,
  className,
}: {
  group: Pick<GroupSummary, 'name' | 'color' | 'logo'>;
  className: string;
}) {
  const style = { '--colour': cssColour(group.color) } as CSSProperties;
  const { logo } = group;
  // A material path means something only inside the game.
  const isShowable = logo !== undefined && (!logo.includes('/') || /^https?:/i.test(logo) || isUploaded(logo));
  return (
    <span
      aria-hidden
      className={`emblem grid shrink-0 place-items-center rounded-md font-bold ${className}`}
      style={style}
    >
      {isShowable ? <GameIcon icon={logo} className="size-[72%]" /> : [...group.name][0]}
    </span>
  );
}
