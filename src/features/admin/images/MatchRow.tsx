import { ArrowRight, ImageOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { iconOfImage } from '../../../core/images/icon-path.ts';
import { say } from '../../../core/messages/message.ts';
import { fileNameOf } from '../../../porting/files/pictures.ts';
import { canBeUploaded, MATCH_STATUSES, type Match } from '../../../porting/world/matching-pictures.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';

const TONES = { matched: 'good', replaces: 'accent', same: 'plain', unmatched: 'plain', refused: 'bad' } as const;

interface MatchRowProps {
  match: Match;
  isTaken: boolean;
  onChoose(isTaken: boolean): void;
}

/** The item's icon as it is, and the file that would take its place. */
export function MatchRow({ match, isTaken, onChoose }: MatchRowProps) {
  const { path, image, item, status } = match;
  return (
    <label className="flex max-w-4xl min-w-0 flex-1 items-center gap-2.5 rounded-md px-2 py-1 hover:bg-raised">
      <input
        type="checkbox"
        data-row
        aria-label={item ? `Give ${item.name} ${fileNameOf(path)}` : `Take ${fileNameOf(path)}`}
        checked={isTaken}
        disabled={!canBeUploaded(match)}
        onChange={({ target }) => onChoose(target.checked)}
        className="size-4 shrink-0 accent-accent"
      />
      <span className={`flex items-center gap-1 text-muted ${item ? '' : 'invisible'}`}>
        <Frame>{item && <GameIcon icon={item.icon} className="size-8" />}</Frame>
        <ArrowRight size={12} aria-hidden />
      </span>
      <Frame>
        {image ? <GameIcon icon={iconOfImage(image.id)} className="size-9" /> : <ImageOff size={18} aria-hidden />}
      </Frame>
      <span className="grid min-w-0 flex-1 grid-cols-1">
        <span className="truncate font-medium">{item?.name ?? fileNameOf(path)}</span>
        <span title={path} className="text-xs text-muted wrap-anywhere">
          {noteOn(match)}
        </span>
      </span>
      <Tag tone={TONES[status]}>{MATCH_STATUSES[status]}</Tag>
    </label>
  );
}

function Frame({ children }: { children: ReactNode }) {
  return <span className="grid size-10 shrink-0 place-items-center rounded-md bg-well text-muted">{children}</span>;
}

function noteOn({ path, item, problem, passedOver }: Match): string {
  if (problem) return say(problem);
  if (item) return fileNameOf(path);
  if (!passedOver) return 'No item is named so. It is kept for any icon.';
  return passedOver.definedInCode
    ? `A plugin defines ${passedOver.name}, so its icon is not set here.`
    : `${passedOver.name} gets another file.`;
}
