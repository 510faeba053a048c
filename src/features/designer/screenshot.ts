import { strFromU8 } from 'fflate';
import type { Viewport } from '../../core/layout/geometry.ts';

/** A PNG of a page as it is on screen. */
export async function screenshotOf(page: Document, { width, height }: Viewport): Promise<Blob> {
  const { domToBlob } = await import('modern-screenshot');
  // The library's own way of finding fonts needs an inline stylesheet, which our Content-Security-Policy forbids.
  const font = { cssText: await embeddedFonts(page) };
  return domToBlob(page.body, {
    width,
    height,
    font,
    style: { margin: '0' },
    onCloneEachNode: hideScrollbars,
    features: { restoreScrollPosition: true },
  });
}

/**
 * The hosts of images that a picture of the page will lack. An image is shown straight from its host only when that
 * allows no CORS, and then no script may copy it.
 */
export function unreadableHosts(page: Document): string[] {
  const addresses = Array.from(page.images, ({ src }) => new URL(src, page.baseURI));
  const foreign = addresses.filter(({ protocol, origin }) => protocol.startsWith('http') && origin !== location.origin);
  return [...new Set(foreign.map(({ host }) => host))];
}

async function embeddedFonts(page: Document): Promise<string> {
  const rules = [...page.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const faces = rules
    .filter(({ cssText }) => cssText.startsWith('@font-face'))
    .map(async ({ cssText, parentStyleSheet }) => {
      const [, path = ''] = cssText.match(/url\("(.+?)"\)/) ?? [];
      const response = await fetch(new URL(path, parentStyleSheet?.href ?? page.baseURI));
      const bytes = new Uint8Array(await response.arrayBuffer());
      return cssText.replace(path, `data:font/woff2;base64,${btoa(strFromU8(bytes, true))}`);
    });
  return (await Promise.all(faces)).join('\n');
}

/** In the copy they would take room that the contents were not laid out to give. */
function hideScrollbars(node: Node): void {
  (node as Partial<HTMLElement>).style?.setProperty('scrollbar-width', 'none');
}
