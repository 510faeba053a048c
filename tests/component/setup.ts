// What the app needs of a browser and happy-dom lacks.
import '@testing-library/jest-dom/vitest';
import { configure } from '@testing-library/react';
import { beforeEach, expect, onTestFinished } from 'vitest';

configure({
  // A wait ends as soon as it can. This only has to outlast a loaded machine.
  asyncUtilTimeout: 20_000,
  // The default prints the whole document, and does so for each try of a wait.
  getElementError: (message) => new Error(message),
});

// Only images are fetched this way, and nothing here could draw one. It is never put back, since a download
// that was waiting its turn can start after its test has ended.
globalThis.fetch = async () => new Response(null, { status: 404 });

// Nothing is laid out, and a virtual list needs these two heights to have any rows.
document.head.innerHTML = '<style>html { font-size: 16px }</style>';
Object.defineProperty(HTMLElement.prototype, 'clientHeight', { configurable: true, value: 600 });

/** A modal dialog takes the focus, and gives it back when it closes. */
HTMLDialogElement.prototype.showModal = function () {
  const opener = document.activeElement;
  this.show();
  this.querySelector('button, input').focus();
  this.addEventListener('close', () => opener.focus(), { once: true });
};

beforeEach(() => {
  cancelDialogsOnEscape();
  failOnUncaughtErrors();
});

/** React hands an error in an event handler to the window, where the test runner would not see it. */
function failOnUncaughtErrors() {
  const errors = [];
  const note = ({ error }) => errors.push(error);
  window.addEventListener('error', note);
  onTestFinished(() => {
    window.removeEventListener('error', note);
    expect(errors).toEqual([]);
  });
}

function cancelDialogsOnEscape() {
  function cancelOnEscape({ key, defaultPrevented }) {
    if (key !== 'Escape' || defaultPrevented) return;
    [...document.querySelectorAll('dialog[open]')].at(-1)?.dispatchEvent(new Event('cancel'));
  }
  window.addEventListener('keydown', cancelOnEscape);
  onTestFinished(() => window.removeEventListener('keydown', cancelOnEscape));
}
