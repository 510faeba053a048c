const MEGABYTE = 1024 * 1024;

export const IMAGE_LIMITS = {
  /** One file. It is also the most that a browser's image cache takes. */
  fileBytes: 4 * MEGABYTE,
  /** Its width, and its height, in pixels. */
  side: 4096,
  /** The pixels of all an animation's frames, which a browser has to draw again and again. */
  animationPixels: 100_000_000,
  nameLength: 200,
  /** All that one world keeps. */
  worldImages: 20_000,
  worldBytes: 2048 * MEGABYTE,
};
