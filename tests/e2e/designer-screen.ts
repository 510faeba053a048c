import { expect } from '@playwright/test';
import { ConsoleScreen } from './console-screen.ts';

/** The designer as a person uses it. */
export class DesignerScreen extends ConsoleScreen {
  warnings = this.panel('Warnings');
  preview = this.page.frameLocator('iframe').first();

  area(panel) {
    return this.page.locator(`[data-area~=${panel}]`);
  }

  inPreview(panel) {
    return this.preview.getByRole('region', { name: panel, exact: true, includeHidden: true });
  }

  /** A point on the canvas, in per cent. */
  async spot(x, y) {
    const box = await this.page.locator('[data-canvas]').boundingBox();
    return { x: box.x + (box.width * x) / 100, y: box.y + (box.height * y) / 100 };
  }

  async middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  expectFrame(panel, frame) {
    return expect(this.area(panel).getByRole('button')).toHaveAccessibleName(new RegExp(`: ${frame}$`));
  }

  async openPreset(name) {
    await this.button('Open…').click();
    await this.button(`Open ${name}`).click();
  }

  async publishTo(audience) {
    await this.button('Publish…').click();
    await this.dialog.getByLabel('Publish to').selectOption(audience);
    await this.dialog.getByRole('button', { name: /^Publish to/ }).click();
    await expect(this.dialog).toHaveCount(0);
  }
}
