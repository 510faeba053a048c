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
