import { iconOfImage } from '../../core/images/icon-path.ts';
import type { AddImagesRequest, PickedImage, PicturedItem } from '../../core/protocol/images.ts';
import { fileNameOf, type PictureCheck, plainName } from '../files/pictures.ts';
import { isPicture } from './from-world.ts';

export const MATCH_STATUSES = {
  matched: 'Matches',
  replaces: 'Replaces',
  same: 'The same',
  unmatched: 'No match',
  refused: 'Refused',
};
export type MatchStatus = keyof typeof MATCH_STATUSES;

/** One file of an upload, with one item that it would be the picture of. A file that suits several has a match for each. */
export interface Match extends PictureCheck {
  key: string;
  status: MatchStatus;
  item?: PicturedItem;
  /** On one with no match: an item that it is named after, but which a plugin defines or another file suits better. */
  passedOver?: PicturedItem;
}

/** `Water Bottle` is the same as `water_bottle`. */
function looseName(name: string): string {
  return name.replace(/[\s_-]+/g, '');
}

/** Each item takes the file that its definition names, or else the one named like its id, or else like its name. */
export function matchPictures(checks: PictureCheck[], items: PicturedItem[]): Match[] {
  const nameOf = ({ path }: PictureCheck) => plainName(fileNameOf(path));
  const usable = checks.filter(({ image }) => image);
  const exact = grouped(usable, nameOf);
  const loose = grouped(usable, (check) => looseName(nameOf(check)));
  const ids = new Set(items.map(({ uniqueID }) => uniqueID.toLowerCase()));

  const pairs = items.flatMap((item) => {
    const named = [item.image && fileNameOf(item.image), item.uniqueID].flatMap((name) =>
      name ? (exact.get(plainName(name)) ?? []) : [],
    );
    // A file that is named exactly like one item's id is no guess for another.
    const guessed = [item.uniqueID, item.name]
      .flatMap((name) => loose.get(looseName(plainName(name))) ?? [])
      .filter((check) => !ids.has(nameOf(check)));
    const suitable = [...new Set([...named, ...guessed])];
    return suitable.map((check, index) => ({ check, item, isChosen: index === 0 && !item.definedInCode }));
  });
  const pairsOf = grouped(pairs, ({ check }) => check);

  return checks.flatMap((check, index): Match[] => {
    if (!check.image) return [{ ...check, key: String(index), status: 'refused' }];
    const own = pairsOf.get(check) ?? [];
    const chosen = own.filter(({ isChosen }) => isChosen);
    if (chosen.length === 0) return [{ ...check, key: String(index), status: 'unmatched', passedOver: own[0]?.item }];
    const icon = iconOfImage(check.image.id);
    return chosen.map(({ item }) => ({
      ...check,
      item,
      key: `${index} ${item.uniqueID}`,
      status: item.icon === icon ? 'same' : isPicture(item.icon) ? 'replaces' : 'matched',
    }));
  });
}

export function canBeUploaded({ status }: Match): boolean {
  return status !== 'refused' && status !== 'same';
}

/** What to send for the matches that the admin has taken. */
export function uploadOf(taken: Match[]): { images: PickedImage[] } & Required<Pick<AddImagesRequest, 'items'>> {
  return {
    images: [...new Set(taken.flatMap(({ image }) => image ?? []))],
    items: taken.flatMap(({ image, item }) =>
      image && item ? { uniqueID: item.uniqueID, image: image.id, was: item.icon } : [],
    ),
  };
}

function grouped<Entry, Key>(entries: Entry[], keyOf: (entry: Entry) => Key): Map<Key, Entry[]> {
  const groups = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(entry);
  }
  return groups;
}
