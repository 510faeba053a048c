import { type ReactNode, useState } from 'react';
import { iconOfImage } from '../../../core/images/icon-path.ts';
import type { ListedImage } from '../../../core/protocol/images.ts';
import { Button } from '../../../ui/Button.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';

const PAGE = 120;

export const CARD_CLASSES =
  'grid grid-cols-1 gap-0.5 rounded-md p-1.5 text-center -outline-offset-2 hover:bg-raised aria-[current=true]:bg-line';

interface GalleryProps {
  images: ListedImage[];
  className: string;
  /** A link or a button, marked `data-row`. */
  children(image: ListedImage): ReactNode;
}

/** Some at a time, since each is downloaded when it is drawn. */
export function Gallery({ images, className, children }: GalleryProps) {
  const [shownCount, setShownCount] = useState(PAGE);
  return (
    <div className={`grid grid-cols-1 content-start gap-2 overflow-y-auto ${className}`}>
      <ul aria-label="Uploaded images" className="grid grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))] gap-1">
        {images.slice(0, shownCount).map((image) => (
          <li key={image.id}>{children(image)}</li>
        ))}
      </ul>
      {images.length > shownCount && <Button onClick={() => setShownCount(shownCount + PAGE)}>Show more</Button>}
    </div>
  );
}

export function CardContent({ image: { id, name }, note }: { image: ListedImage; note?: string }) {
  return (
    <>
      <span className="mb-0.5 grid h-20 place-items-center rounded-md border border-line bg-well">
        <GameIcon icon={iconOfImage(id)} className="size-16" />
      </span>
      <span title={name} className="truncate text-xs font-medium">
        {name}
      </span>
      {note && <span className="truncate text-[0.6875rem] text-muted">{note}</span>}
    </>
  );
}
