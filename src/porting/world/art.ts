import { isPlainObject, type Json, type JsonObject } from '../../core/data/json.ts';
import type { CheckedImage } from '../../core/images/checking.ts';
import { iconOfImage } from '../../core/images/icon-path.ts';
import { imageIDsIn } from '../../core/images/image-id.ts';
import { IMAGE_LIMITS } from '../../core/images/limits.ts';
import { imageText } from '../../core/messages/english/images.ts';
import { type Message, say } from '../../core/messages/message.ts';
import type { OfferedFile } from '../files/drop.ts';
import { checkPicture, fileNameOf, picturesAmong, plainName } from '../files/pictures.ts';
import type { Problem } from '../schema.ts';
import { isURL } from './icons.ts';
import { folderOf, isInGameAddress, PictureSearch } from './picture-search.ts';
import type { Candidate } from './to-world.ts';

export interface Art {
  /** As they were given, with the icons that were found. */
  candidates: Candidate[];
  /** Each once. With those that the candidates use come the others in a FiveM inventory's own folder. */
  images: CheckedImage[];
  /** The pictures that were refused. */
  problems: Problem[];
  /** The icon of each of `images`, by its file's plain name. It is for `withOwnArt`. */
  icons: Map<string, string>;
}

type OnProgress = (done: number, total: number) => void;

/** Gives definitions the pictures that lie among an import's files. Only those that are wanted are read. */
export async function findArt(candidates: Candidate[], files: OfferedFile[], onProgress?: OnProgress): Promise<Art> {
  const pictures = picturesAmong(files);
  const taker = new PictureTaker(new PictureSearch(pictures));
  if (pictures.length === 0) return { candidates, ...taker.result() };

  const pictured: Candidate[] = [];
  for (const candidate of candidates) {
    onProgress?.(pictured.length, candidates.length);
    pictured.push(await (candidate.kind === 'shops' ? withLineArt(candidate, taker) : withArt(candidate, taker)));
  }
  // Scripts hand out items that name these in their own data.
  const folder = taker.busiestInventoryFolder();
  for (const picture of pictures) if (folderOf(picture.path) === folder) await taker.take(picture);
  return { candidates: pictured, ...taker.result() };
}

/** The images that these definitions use, and the others. */
export function splitByUse<Image extends { id: string }>(images: Image[], candidates: Candidate[]) {
  const ids = new Set(candidates.flatMap(({ fields }) => imageIDsIn(fields)));
  return { used: images.filter(({ id }) => ids.has(id)), spare: images.filter(({ id }) => !ids.has(id)) };
}

/** An item's own data, with the icon that its `image` names, as ox_inventory's metadata does. */
export function withOwnArt(data: JsonObject, icons: Art['icons']): JsonObject {
  const icon = typeof data.image === 'string' && icons.get(plainName(fileNameOf(data.image)));
  return icon && data.icon === undefined ? { ...data, icon } : data;
}

async function withArt(candidate: Candidate, taker: PictureTaker): Promise<Candidate> {
  const { kind, fields, definition, notes } = candidate;
  const field = kind === 'factions' || kind === 'classes' ? 'logo' : 'icon';
  const isChosen = (value: unknown) => isURL(value) && !isInGameAddress(value);
  if (isChosen(fields[field]) || typeof definition.fields.tileIcon === 'string') return candidate;

  // ox_inventory's `client.image` may be a whole address in another resource, of which `image` is only the end.
  const { client } = definition.fields;
  const address = isPlainObject(client) ? client.image : undefined;
  const named = [address, definition.image, definition.fields[field], definition.fields.image].filter(
    (name): name is string => typeof name === 'string' && name !== '' && !isChosen(name),
  );
  const ids = kind === 'items' ? [definition.uniqueID, definition.gameID ?? []].flat() : [];
  const icon = await taker.iconNamed([...named, ...ids], definition.source?.file);
  if (icon) return { ...candidate, fields: { ...fields, [field]: icon } };
  if (named.length === 0 || kind !== 'items') return candidate;
  return { ...candidate, notes: [...notes, `Its picture, ${named[0]}, is not among the files that could be taken.`] };
}

async function withLineArt(shop: Candidate, taker: PictureTaker): Promise<Candidate> {
  const withIcon = async (line: Json): Promise<Json> => {
    const data = isPlainObject(line) && (line as JsonObject).data;
    const { image, icon: own } = (isPlainObject(data) ? data : {}) as JsonObject;
    if (typeof image !== 'string' || own !== undefined) return line;
    const icon = await taker.iconNamed([image], shop.definition.source?.file);
    return icon ? { ...(line as JsonObject), data: { ...(data as JsonObject), icon } } : line;
  };
  const fields = { ...shop.fields };
  for (const list of ['sells', 'buys', 'recipes']) {
    const lines = fields[list];
    if (!Array.isArray(lines)) continue;
    const pictured: Json[] = [];
    for (const line of lines) pictured.push(await withIcon(line));
    fields[list] = pictured;
  }
  return { ...shop, fields };
}

/** Checks each file once, and keeps what came of it. */
class PictureTaker {
  readonly #search: PictureSearch;
  /** Undefined for one that was refused. */
  readonly #iconsByFile = new Map<OfferedFile, string | undefined>();
  readonly #images = new Map<string, CheckedImage>();
  readonly #problems: Problem[] = [];
  #bytes = 0;

  constructor(search: PictureSearch) {
    this.#search = search;
  }

  /** Of the first name that has a file which can be taken. */
  async iconNamed(names: string[], near: string | undefined): Promise<string | undefined> {
    for (const file of names.flatMap((name) => this.#search.named(name, near))) {
      const icon = await this.take(file);
      if (icon) return icon;
    }
    return undefined;
  }

  async take(file: OfferedFile): Promise<string | undefined> {
    if (!this.#iconsByFile.has(file)) this.#iconsByFile.set(file, await this.#check(file));
    return this.#iconsByFile.get(file);
  }

  /** A server that has changed its inventory often still has the old one's folder. */
  busiestInventoryFolder(): string | undefined {
    const counts = new Map<string, number>();
    for (const { path } of [...this.#iconsByFile.keys()].filter((file) => this.#search.isInInventoryFolder(file)))
      counts.set(folderOf(path), (counts.get(folderOf(path)) ?? 0) + 1);
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  result(): Omit<Art, 'candidates'> {
    const icons = new Map<string, string>();
    for (const [{ path }, icon] of this.#iconsByFile) {
      const name = plainName(fileNameOf(path));
      if (icon && !icons.has(name)) icons.set(name, icon);
    }
    return { images: [...this.#images.values()], problems: this.#problems, icons };
  }

  async #check(file: OfferedFile): Promise<string | undefined> {
    const checked = await checkPicture(file);
    if ('problem' in checked) return this.#refuse(file, checked.problem);
    const { id, size } = checked.value;
    if (this.#images.has(id)) return iconOfImage(id);

    const { worldImages, worldBytes } = IMAGE_LIMITS;
    if (this.#images.size >= worldImages || this.#bytes + size > worldBytes)
      return this.#refuse(file, imageText.worldFull({ images: worldImages, bytes: worldBytes }));
    this.#images.set(id, checked.value);
    this.#bytes += size;
    return iconOfImage(id);
  }

  #refuse({ path }: OfferedFile, why: Message): undefined {
    this.#problems.push({ file: path, message: `This picture is left out. ${say(why)}` });
    return undefined;
  }
}
