const DATA_URL = /^data:(image\/[^;,]+)([^,]*),(.*)$/s;

/** Importing an image gives a plugin a data URL. */
export function isOwnImage(url: string): boolean {
  return DATA_URL.test(url);
}

/** The Content-Security-Policy lets the cache fetch a blob, but not a data URL. */
export function fetchable(url: string): string {
  const [, type, parameters = '', data = ''] = url.match(DATA_URL) ?? [];
  if (!type) return url;
  const contents = parameters.endsWith(';base64')
    ? Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))
    : data.replace(/(%[\da-f]{2})+/gi, (escaped) => decodeURIComponent(escaped));
  return URL.createObjectURL(new Blob([contents], { type }));
}
