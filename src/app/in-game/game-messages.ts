// What the page and the frame's parent tell each other. None of it is secret, so any parent may hear it.

export function tellGame(type: 'ready' | 'close' | 'signedOut'): void {
  window.parent.postMessage({ source: 'quartermaster', type }, '*');
}

/** Returns the function that stops listening. */
export function whenGameSays(type: 'shown' | 'hidden', respond: () => void): () => void {
  function hear({ source, data }: MessageEvent) {
    if (source === window.parent && data?.source === 'quartermaster-game' && data.type === type) respond();
  }
  window.addEventListener('message', hear);
  return () => window.removeEventListener('message', hear);
}
