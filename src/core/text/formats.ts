export const anyOf = new Intl.ListFormat('en', { type: 'disjunction' });

export function formatMoney(amount: number): string {
  return amount.toLocaleString('en');
}

/** `currency` is the name of the item that it is paid in, if that is not money. */
export function formatPrice(amount: number, currency?: string): string {
  return currency === undefined ? formatMoney(amount) : `${formatMoney(amount)} ${currency}`;
}

export function formatWeight(kilograms: number): string {
  return `${Number(kilograms.toFixed(3))} kg`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [divisor, unit] = bytes < 1024 ** 2 ? [1024, 'KB'] : [1024 ** 2, 'MB'];
  return `${Number((bytes / divisor).toFixed(1))} ${unit}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
