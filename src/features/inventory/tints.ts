const CATEGORY_TINTS = new Map([
  ['weapon', 'red'],
  ['ammo', 'orange'],
  ['valuable', 'gold'],
  ['food', 'green'],
  ['drink', 'teal'],
  ['clothing', 'blue'],
  ['document', 'violet'],
  ['medical', 'pink'],
  ['bag', 'sand'],
  ['material', 'sand'],
  ['tool', 'slate'],
  ['misc', 'slate'],
]);

const TINTS = [...new Set(CATEGORY_TINTS.values())];

/** A CSS colour. A server's own categories each get a steady one too. */
export function tintOf(category: string): string {
  const name = category.toLowerCase();
  const hash = () => [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return `var(--tint-all, var(--tint-${CATEGORY_TINTS.get(name) ?? TINTS[hash() % TINTS.length]}))`;
}
