import { counted } from '../../text/counted.ts';
import { formatBytes } from '../../text/formats.ts';
import { defineMessages, type Phrase } from '../message.ts';

/** Uploaded images. */
export const imageText = defineMessages('image', {
  // Why a file is refused
  notAnImage: () => 'It is not a PNG, JPEG, WebP or GIF image.',
  isMarkup: () => 'It is SVG or HTML, which could run script. Save the picture as a PNG.',
  damaged: () => 'It is damaged or cut short.',
  tooLarge: (p: { max: number }) => `It is larger than ${formatBytes(p.max)}.`,
  tooManyPixels: (p: { width: number; height: number; max: number }) =>
    `It is ${p.width}×${p.height} pixels, and no side may be over ${p.max}.`,
  tooManyFrames: (p: { frames: number; width: number; height: number }) =>
    `An animation of ${p.width}×${p.height} pixels cannot have ${counted(p.frames, 'frame')}.`,
  unreadable: (p: { error: string }) => `It cannot be read: ${p.error}`,

  // Why a request is refused
  refusedFile: (p: { name: string; why: Phrase }) => `${p.name} cannot be uploaded. ${p.why}`,
  notSent: (p: { name: string }) => `${p.name} has not reached the server. Upload it again.`,
  worldFull: (p: { images: number; bytes: number }) =>
    `A world keeps up to ${counted(p.images, 'image')}, of ${formatBytes(p.bytes)} in all. Delete some that are unused.`,
  inUse: (p: { name: string }) => `${p.name} is in use, so it cannot be deleted.`,
  iconChanged: (p: { name: string }) => `Someone else has changed the icon of ${p.name} meanwhile.`,

  // Why an entry cannot be reverted
  goneForGood: (p: { name: string }) => `the image ${p.name} has been deleted for good`,
  needsDeleted: () => 'it would bring back an icon whose image has been deleted',

  // What the consistency check finds
  fileMissing: (p: { id: string }) => `The file of image ${p.id} is missing`,
  fileDamaged: (p: { id: string }) => `The file of image ${p.id} does not match its hash`,
});
