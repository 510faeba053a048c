export const anyOf = new Intl.ListFormat('en', { type: 'disjunction' });

export function formatMoney(amount: number): string {
  return amount.toLocaleString('en');
}

export function formatWeight(kilograms: number): string {
  return `${Number(kilograms.toFixed(3))} kg`;
}
