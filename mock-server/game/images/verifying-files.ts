import { formatOf, imageIDOf } from '../../../src/core/images/image-id.ts';
import { imageText } from '../../../src/core/messages/english/images.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { pause } from '../kernel/event-loop.ts';
import type { StoreReader } from '../kernel/kernel.ts';

/** What is wrong with the stored bytes of an image, if anything. */
export async function imageFileFault(store: StoreReader, id: string): Promise<Message | false> {
  await pause();
  const bytes = await store.readImageFile(id);
  if (!bytes) return imageText.fileMissing({ id });
  return (await imageIDOf(bytes, formatOf(id))) !== id && imageText.fileDamaged({ id });
}
