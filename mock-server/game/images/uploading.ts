import { batchesOf } from '../../../src/core/images/batches.ts';
import type { CheckedImage } from '../../../src/core/images/checking.ts';
import { iconOfImage } from '../../../src/core/images/icon-path.ts';
import { imageText } from '../../../src/core/messages/english/images.ts';
import { noteText } from '../../../src/core/messages/english/notes.ts';
import { deny, refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { AddImagesRequest } from '../../../src/core/protocol/images.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Actor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { ImageFiles } from './image-files.ts';

interface UploadParts {
  kernel: Kernel;
  images: ImageFiles;
}

/**
 * Makes checked images part of the world, in one ledger entry, or in none if it has them all. If it is killed it can
 * be run again. Resolves to how many were new.
 */
export async function storeImages(
  parts: UploadParts,
  actor: Actor,
  images: CheckedImage[],
  onProgress?: (done: number, total: number) => void,
): Promise<number> {
  const missing = new Set(await parts.images.missing(images.map(({ id }) => id)));
  const wanted = images.filter(({ id }) => missing.has(id));
  let done = 0;
  for (const batch of batchesOf(wanted)) {
    await parts.images.put(await Promise.all(batch.map(async ({ name, read }) => ({ name, bytes: await read() }))));
    done += batch.length;
    onProgress?.(done, wanted.length);
  }
  return (await addImages(parts, actor, { images })).added;
}

/** Gives stored files their records, and item types their pictures, as one action. */
export async function addImages({ kernel, images }: UploadParts, actor: Actor, request: AddImagesRequest) {
  const { model } = kernel;
  const records = await images.recordsFor(request.images);
  return kernel.write(actor, 'uploadImages', [], () => {
    const added = images.add(records);
    const items = (request.items ?? []).filter((item) => givePicture(model, item)).length;
    if (added + items > 0)
      model.draft.addToMemo(withEnglish({ note: noteText.uploadedImages({ images: added, items }) }));
    return { added, items };
  });
}

/** False if it has that picture already. */
function givePicture(model: Model, { uniqueID, image, was }: Required<AddImagesRequest>['items'][number]): boolean {
  if (model.catalogue.codedAs(uniqueID)) refuse('definedInCode');
  const record = model.tables.itemType.get(uniqueID) ?? refuse('unknownItem', { uniqueID });
  if (!model.tables.image.get(image)) deny(imageText.notSent({ name: image }));
  const { icon, name } = model.catalogue.typeOf(uniqueID);
  if (icon === iconOfImage(image)) return false;
  if (icon !== was) deny(imageText.iconChanged({ name }));

  // The turn and the enlargement were chosen for the old icon.
  const { iconAngle: _angle, iconScale: _scale, ...fields } = record.fields;
  model.put('itemType', { ...record, fields: { ...fields, icon: iconOfImage(image) } });
  return true;
}
