import { imageIDsIn } from '../../../src/core/images/image-id.ts';
import { imageText } from '../../../src/core/messages/english/images.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { ImageFiles } from './image-files.ts';
import { ImageUsage, type UsageParts } from './usage.ts';

type Parts = UsageParts & { kernel: Kernel; images: ImageFiles };

/**
 * Before a revert: refuses one that needs a file which is gone. The result is to be called once the changes have been
 * put back, and gives the change of an image that has to stay, because something else has come to use it.
 */
export async function prepareImageCheck(parts: Parts, changes: Change[]): Promise<() => Change | undefined> {
  const { kernel, model, images } = parts;
  const ofImages = changes.filter((change) => change.entity === 'image');
  const returning = ofImages.flatMap(({ before }) => before ?? []);
  const [missing] = await images.missing(returning.map(({ id }) => id));
  const gone = returning.find(({ id }) => id === missing);
  if (gone) refuse('notRevertible', { why: imageText.goneForGood({ name: gone.name }) });

  const leaving = ofImages.filter(({ before }) => !before);
  const stacks = leaving.length > 0 ? await kernel.read([], () => kernel.store.countOwnImages()) : new Map();
  return () => {
    if (changes.flatMap(imagesBroughtBack).some((id) => !model.tables.image.get(id)))
      refuse('notRevertible', { why: imageText.needsDeleted() });
    if (leaving.length === 0) return undefined;
    const usage = new ImageUsage(parts, stacks);
    return leaving.find(({ id }) => usage.isUsed(id));
  };
}

function imagesBroughtBack({ before, after }: Change): string[] {
  const present = imageIDsIn(after);
  return imageIDsIn(before).filter((id) => !present.includes(id));
}
