import { expect } from '@playwright/test';

/** Real touch input, which Playwright offers only as a tap. */
export async function fingersOn({ page }) {
  const devtools = await page.context().newCDPSession(page);
  const send = (type, touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  let at;
  return {
    async down(point) {
      at = point;
      await send('touchStart', [{ ...at, id: 0 }]);
    },
    async hold(point) {
      await this.down(point);
      await expect(page.locator('.ghost > .tile')).toBeVisible();
    },
    async moveTo(to, steps = 5) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        at = { x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps };
        await send('touchMove', [{ ...at, id: 0 }]);
      }
    },
    async tapWithAnother(point) {
      await send('touchStart', [
        { ...at, id: 0 },
        { ...point, id: 1 },
      ]);
      await send('touchEnd', [{ ...point, id: 1 }]);
    },
    up: () => send('touchEnd', []),
  };
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
