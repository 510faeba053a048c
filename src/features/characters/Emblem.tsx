import type { Colour, GroupSummary } from '../../core/protocol/characters.ts';
import { GameIcon } from '../inventory/GameIcon.tsx';

export function cssColour({ r, g, b }: Colour): string {
  return `rgb(${r} ${g} ${b})`;
}

/** A faction's logo, or else its initial. The colour is mixed toward the text's, so that any shows in either theme. */
export function Emblem({
  group,
  className,
}: {
  group: Pick<GroupSummary, 'name' | 'color' | 'logo'>;
  className: string;
}) {
  const colour = cssColour(group.color);
  const style = {
    color: `color-mix(in srgb, ${colour} 60%, var(--text))`,
    background: `color-mix(in srgb, ${colour} 16%, var(--panel))`,
  };
  // A material path means something only inside the game.
  const isShowable = group.logo !== undefined && (!group.logo.includes('/') || /^https?:/i.test(group.logo));
  return (
    <span aria-hidden className={`grid shrink-0 place-items-center rounded-md font-bold ${className}`} style={style}>
      {isShowable ? <GameIcon icon={group.logo as string} className="size-[72%]" /> : [...group.name][0]}
    </span>
  );
}
