export function saveFile(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The download has to have started before its source goes.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
