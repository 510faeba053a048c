import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { lostTypes } from '../released/compare-types.js';
import { readTypes } from '../released/read-types.js';
import { readSnapshot, SURFACES } from '../released/surfaces.js';
import { tempFolder } from '../support/folders.ts';

// A failure here means that a program written against the last release would break. Put back what is listed.
it.each(Object.keys(SURFACES))('the built package has lost nothing of the released %s', async (name) => {
  const surface = SURFACES[name];
  expect(surface.lost(readSnapshot(surface), await surface.read(resolve()))).toEqual([]);
});

describe('the released replies', () => {
  function lostAfter(edit) {
    const current = readSnapshot(SURFACES.openapi);
    edit(current.components.schemas);
    return SURFACES.openapi.lost(readSnapshot(SURFACES.openapi), current);
  }

  it('are in the snapshot for every route', () => {
    const operations = Object.values(readSnapshot(SURFACES.openapi).paths).flatMap(Object.values);
    expect(operations.filter(({ responses }) => !responses[200].content).map(({ summary }) => summary)).toEqual([]);
  });

  it('cannot lose a field, even an optional one in a union', () => {
    expect(lostAfter(({ ItemRecord }) => delete ItemRecord.properties.pinnedIn)).toEqual([
      'GET /api/ledger reply 200.entries[].changes[].before.pinnedIn is missing',
      'GET /api/ledger reply 200.entries[].changes[].after.pinnedIn is missing',
    ]);
  });

  it('cannot make a required field optional', () => {
    const losses = lostAfter(({ Item }) => {
      Item.required = Item.required.filter((key) => key !== 'quantity');
    });
    expect(losses).toEqual(['GET /api/inventories/{idOrName} reply 200.items[].quantity may now be absent']);
  });
});

describe('comparing types', () => {
  const DECLARATIONS = `
    interface Options { x?: number; side: 'left' | 'right' }
    type Rule = { kind: 'weight'; max: number } | { kind: 'faction'; factions: string[] };
    declare class Base { #private; protected tidy(): void; get id(): number; set id(id: number); }
    export declare class Bag extends Base {
      static of(size: number): Bag;
      add(name: string | number, options?: Options): Promise<{ rules: Rule[] }>;
      get(key: string): string;
      get(key: string, fallback: number): number;
      on<Name extends 'open'>(name: Name, listener: (bag: Bag, count: number) => void): void;
    }
    export declare function open(): Bag;
    export {};`;

  function typesOf(text) {
    const file = join(tempFolder(), 'index.d.ts');
    writeFileSync(file, text);
    return readTypes(file);
  }

  let released;
  beforeAll(() => {
    released = typesOf(DECLARATIONS);
  });

  function lostAfter(edits) {
    const edited = edits.reduce((text, [from, to]) => {
      expect(text).toContain(from);
      return text.replaceAll(from, to);
    }, DECLARATIONS);
    return lostTypes(released, typesOf(edited)).sort();
  }

  it('names each export and member that is gone, however deep', () => {
    const edits = [
      ['export declare function', 'declare function'],
      ['protected tidy', 'private tidy'],
      ['static of', 'static from'],
      ['x?: number; ', ''],
      ['max: number', 'most: number'],
      [', count: number', ''],
      ['get(key: string, fallback: number): number;', ''],
    ];
    expect(lostAfter(edits)).toEqual([
      'Bag.add()<Promise>.rules[].max is missing',
      'Bag.add(parameter 2).x is missing',
      'Bag.get() can now be string',
      'Bag.get(parameter 2) is missing',
      'Bag.on(parameter 2)(parameter 2) is missing',
      'Bag.tidy is missing',
      'typeof Bag.of is missing',
      'typeof open is missing',
    ]);
  });

  it('names what has become stricter, or gives another kind of value', () => {
    const edits = [
      ['set id(id: number);', ''],
      ['name: string | number', 'name: string'],
      [" | 'right'", '; y: number'],
      ['of(size: number)', 'of(size: number, owner: string)'],
      ['factions: string[]', 'factions?: string[]'],
      ['get(key: string): string', 'get(key: string): string | { code: string }'],
    ];
    expect(lostAfter(edits)).toEqual([
      'Bag.add()<Promise>.rules[].factions can now be undefined',
      'Bag.add(parameter 1) can no longer be number',
      'Bag.add(parameter 2).side can no longer be "right"',
      'Bag.add(parameter 2).y is now required',
      'Bag.get() can now be an object',
      'Bag.id is now read-only',
      'typeof Bag.of(parameter 2) is now required',
    ]);
  });

  it('notices a class that is now exported only as a type', () => {
    const edits = [
      ['export declare class Bag', 'declare class Bag'],
      ['export {}', 'export type { Bag }'],
    ];
    expect(lostAfter(edits)).toEqual(['typeof Bag is missing']);
  });

  it('lets things be added, widened, and renamed where no program can name them', () => {
    const edits = [
      ['Options', 'Placement'],
      ['Base', 'Container'],
      ['x?: number;', 'x?: number | string; y?: number;'],
      ['type Rule = ', "type Rule = { kind: 'locked' } | "],
      ['max: number', 'max: number; unit: string'],
      ['of(size: number)', 'of(size: number, owner?: string)'],
      ["'open'", "'open' | 'close'"],
      ['count: number', 'count: number, reason: string'],
      ['#private;', '#private; weigh(): number;'],
      ['export {}', 'export declare const version: string; export {}'],
    ];
    expect(lostAfter(edits)).toEqual([]);
  });
});
