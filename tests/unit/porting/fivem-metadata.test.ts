import { describe, expect, it } from 'vitest';
import type { Json, JsonObject } from '../../../src/core/data/json.ts';
import { dataOfInfo, dataOfMetadata, setConditionAt } from '../../../src/porting/reading/fivem/metadata.ts';

describe("ox_inventory's metadata", () => {
  it.each<[Json, JsonObject]>([
    [
      { label: 'Tea', weight: 250 },
      { label: 'Tea', name: 'Tea', weight: 0.35 },
    ],
    [
      { label: 'Pass', name: 'Ada' },
      { label: 'Pass', name: 'Pass', sourceName: 'Ada' },
    ],
    [{ description: 'Hot' }, { description: 'Hot', desc: 'Hot' }],
    [{ weight: -500 }, { weight: 0 }],
    [{ durability: 97.30000000000014 }, { durability: 97.30000000000014, condition: 97.3 }],
    [{ durability: -4 }, { durability: -4, condition: 0 }],
    [{ durability: 1_700_000_000 }, { durability: 1_700_000_000 }],
    [
      { container: 'ABC1', weight: 900 },
      { container: 'ABC1', sourceWeight: 900 },
    ],
    [{ imageurl: 'nui://x/y.png' }, { imageurl: 'nui://x/y.png' }],
    [
      { imageurl: 'https://example.org/y.png' },
      { imageurl: 'https://example.org/y.png', icon: 'https://example.org/y.png' },
    ],
    ['police', { type: 'police' }],
    [['a'], { 1: 'a' }],
    [[], {}],
  ])('reads %j', (metadata, data) => {
    expect(dataOfMetadata(metadata, 0.1)).toEqual(data);
  });

  it.each([
    [1000, 100],
    [5500, 25],
    [9000, 0],
  ])('gives an item that expires at 7000 its condition at %d', (seconds, condition) => {
    const data: JsonObject = { durability: 7000, degrade: 100 };
    setConditionAt(data, seconds);
    expect(data.condition).toBe(condition);
  });
});

describe("qb-inventory's info", () => {
  it.each<[Json, JsonObject]>([
    ['', {}],
    [
      { serie: '12Ab', quality: 40, ammo: '7' },
      { serie: '12Ab', serial: '12Ab', quality: 40, condition: 40, ammo: 7 },
    ],
    [{ weight: 3500 }, { sourceWeight: 3500 }],
  ])('reads %j', (info, data) => {
    expect(dataOfInfo(info)).toEqual(data);
  });
});
