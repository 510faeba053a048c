const FIRST_ACCOUNT = 76561197960265728n;

/** A SteamID64 in decimal, from any spelling. What is no Steam id, such as "BOT", stays as it is. */
export function identityOf(stored: string): string {
  const text = stored.trim();
  const [, parity, half] = /^STEAM_[0-5]:([01]):(\d{1,10})$/i.exec(text) ?? [];
  if (parity && half) return String(FIRST_ACCOUNT + 2n * BigInt(half) + BigInt(parity));
  const account = /^\[?U:1:(\d{1,10})\]?$/i.exec(text)?.[1];
  if (account) return String(FIRST_ACCOUNT + BigInt(account));
  const hex = /^steam:([0-9a-f]{15})$/i.exec(text)?.[1];
  if (hex) return String(BigInt(`0x${hex}`));
  return /^(\d{17})\.0+$/.exec(text)?.[1] ?? text;
}
