// Runs before the app in every browser, however old, so it is built as ES5. The build gives it POLYFILLS_URL, which is
// null where the app cannot run on polyfills.
(() => {
  /** Chromium 102, Firefox 112 or Safari 16.4. */
  function canPlay() {
    try {
      return 'inert' in HTMLElement.prototype && /(?<=a)b/.test('ab');
    } catch (_error) {
      return false;
    }
  }

  /** Chromium 120, Firefox 121 or Safari 17. Asked by the newest features, since FiveM turns on unfinished ones. */
  function canRunEverything() {
    return 'canParse' in URL && CSS.supports('selector(:has(a))');
  }

  function sayTooOld() {
    var root = document.getElementById('root');
    root.id = 'too-old';
    root.innerHTML =
      '<h1>This browser is too old for Quartermaster</h1><p>It needs ' +
      (POLYFILLS_URL ? 'Chromium 102, Firefox 112 or Safari 16.4' : 'Chromium 120, Firefox 121 or Safari 17') +
      ', or a later one.</p>';
    // Or a player in a game could not get out.
    document.onkeyup = (event) => {
      if (event.keyCode === 27) parent.postMessage({ source: 'quartermaster', type: 'close' }, '*');
    };
  }

  if (!canPlay() || !(POLYFILLS_URL || canRunEverything())) return sayTooOld();
  if (!canRunEverything()) document.documentElement.setAttribute('data-only-plays', '');
  // Promise.try is the newest that they supply. Written, so that they have run before the app starts.
  if (POLYFILLS_URL && !Promise.try) document.write(`<script src="${POLYFILLS_URL}"></script>`);
})();
