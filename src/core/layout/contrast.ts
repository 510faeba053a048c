/** WCAG 2's ratio of two hex colours, from 1 to 21. */
export function contrastOf(a: string, b: string): number {
  const [first, second] = [luminanceOf(a) + 0.05, luminanceOf(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

function luminanceOf(hex: string): number {
  function linear(offset: number): number {
    const share = Number.parseInt(hex.slice(offset, offset + 2), 16) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  }
  return 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5);
}
