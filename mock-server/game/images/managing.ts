import { isPlainObject } from '../../../src/core/data/json.ts';
import { imageText } from '../../../src/core/messages/english/images.ts';
import { noteText } from '../../../src/core/messages/english/notes.ts';
import { deny } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { ListedImage, PicturedItem } from '../../../src/core/protocol/images.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Actor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { ImageUsage, type UsageParts } from './usage.ts';

type Parts = UsageParts & { kernel: Kernel };

export async function listImages(parts: Parts): Promise<ListedImage[]> {
  const usage = new ImageUsage(parts, await parts.kernel.store.countOwnImages());
  const images = parts.model.tables.image.all().map((image) => ({ ...image, ...usage.of(image.id) }));
  const { compare } = new Intl.Collator('en', { numeric: true });
  return images.sort((a, b) => compare(a.name, b.name));
}

export function picturedItems({ catalogue, tables }: Model): PicturedItem[] {
  return catalogue.all().map(({ uniqueID, name, icon, category }) => {
    // ox_inventory has it under `client`, and its forks beside the other fields.
    const { client, image: own } = tables.itemType.get(uniqueID)?.fields ?? {};
    const image = (isPlainObject(client) && client.image) || own;
    const definedInCode = catalogue.codedAs(uniqueID) !== undefined;
    return { uniqueID, name, icon, category, definedInCode, ...(typeof image === 'string' && { image }) };
  });
}

/** All or none. Their files stay for a while, so that this can be reverted. */
export async function deleteImages(parts: Parts, actor: Actor, ids: string[]): Promise<{ deleted: number }> {
  const { kernel, model } = parts;
  const stacks = await kernel.read([], () => kernel.store.countOwnImages());
  return kernel.write(actor, 'deleteImages', [], () => {
    const usage = new ImageUsage(parts, stacks);
    const images = [...new Set(ids)].flatMap((id) => model.tables.image.get(id) ?? []);
    for (const { id, name } of images) {
      if (usage.isUsed(id)) deny(imageText.inUse({ name }));
      model.delete('image', id);
    }
    if (images.length > 0)
      model.draft.addToMemo(withEnglish({ note: noteText.deletedImages({ images: images.length }) }));
    return { deleted: images.length };
  });
}
