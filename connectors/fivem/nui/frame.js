// Holds Quartermaster's player screen in a frame, and carries messages between it and client/screen.lua.

const resource = location.hostname.replace(/^cfx-nui-/, '');
const RETRY_MS = 1000;

/** @type {HTMLIFrameElement | undefined} */
let frame;

/** @param {'loaded' | 'ready' | 'close' | 'lost'} name */
async function tellLua(name) {
  const reply = await fetch(`https://${resource}/${name}`, { method: 'POST', body: '{}' }).catch(() => undefined);
  // The page can be up before the script that listens to it.
  if (!reply?.ok) setTimeout(() => tellLua(name), RETRY_MS);
}

/** @param {string} url */
function load(url) {
  // A new frame, since an address that differs only after the # would not load again.
  const fresh = Object.assign(document.createElement('iframe'), { title: 'Inventory', src: url });
  // A second load may be the browser's error page, which would keep the keyboard and never ask to be closed.
  fresh.addEventListener('load', () => fresh.addEventListener('load', () => tellLua('lost')), { once: true });
  frame = fresh;
  document.body.replaceChildren(fresh);
}

/** @param {boolean} isShown */
function setShown(isShown) {
  document.body.classList.toggle('shown', isShown);
  if (!frame) return;
  const message = { source: 'quartermaster-game', type: isShown ? 'shown' : 'hidden' };
  frame.contentWindow?.postMessage(message, new URL(frame.src).origin);
  if (isShown) frame.focus();
}

/** @param {{ type?: string }} message */
function hearScreen({ type }) {
  if (type === 'ready' || type === 'close') tellLua(type);
  if (type === 'signedOut') tellLua('lost');
}

/** @param {{ type?: string, url?: string }} message */
function hearLua({ type, url }) {
  if (type === 'load' && url) load(url);
  if (type === 'show' || type === 'hide') setShown(type === 'show');
}

window.addEventListener('message', ({ source, data }) => {
  if (source === frame?.contentWindow && data?.source === 'quartermaster') hearScreen(data);
  else if (source === window.parent && data) hearLua(data);
});

// The game gives the keyboard to this page, a moment after it has been told to show the screen.
window.addEventListener('focus', () => {
  if (document.body.classList.contains('shown')) setTimeout(() => frame?.focus());
});

window.addEventListener('keyup', ({ key }) => {
  if (key === 'Escape') tellLua('close');
});

tellLua('loaded');
