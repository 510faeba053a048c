import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CHOSEN_ICONS } from '../../src/porting/world/icons.ts';

it('the build has every icon that an import can choose', () => {
  const used = [...CHOSEN_ICONS, 'cargo-crate', 'person', 'wooden-crate', 'shop'];
  expect(used.filter((icon) => !existsSync(`dist/client/icons/${icon}.svg`))).toEqual([]);
});
