import { useQuery } from '@tanstack/react-query';
import { useLayoutEffect } from 'react';
import { apiQuery } from '../../../client/query-client.ts';
import { unsentImages } from '../../../client/uploaded-images.ts';
import { iconOfImage } from '../../../core/images/icon-path.ts';
import { IMAGE_LIMITS } from '../../../core/images/limits.ts';
import type { ListedImage, PickedImage, PicturedItem } from '../../../core/protocol/images.ts';
import { formatBytes } from '../../../core/text/formats.ts';
import { useWebImages } from '../../../webimage/use-web-image.ts';

export const PICTURE_TYPES = '.png,.jpg,.jpeg,.webp,.gif';
export const LIMITS_TEXT = `PNG, JPEG, WebP or GIF, of up to ${formatBytes(IMAGE_LIMITS.fileBytes)} and ${IMAGE_LIMITS.side} pixels a side.`;

export function useImages() {
  return useQuery(apiQuery<ListedImage[]>('images', '/admin/images'));
}

export function usePicturedItems() {
  return useQuery(apiQuery<PicturedItem[]>('images', '/admin/pictured-items'));
}

export function isUnused({ users, stacks }: ListedImage): boolean {
  return users.length === 0 && stacks === 0;
}

/** Lets these be shown by their icons although the server does not have them yet. */
export function useUnsentImages(images: PickedImage[]): void {
  const cache = useWebImages();
  // Before the effects of the icons, which ask for them.
  useLayoutEffect(() => {
    for (const { id, file } of images) unsentImages.set(iconOfImage(id), file);
    cache.retryFailures();
    return () => {
      for (const { id } of images) unsentImages.delete(iconOfImage(id));
    };
  }, [images, cache]);
}
