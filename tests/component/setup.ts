// What the app needs of a browser and happy-dom lacks.
import '@testing-library/jest-dom/vitest';
import { configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';

configure({
  // A wait ends as soon as it can. This only has to outlast a loaded machine.
  asyncUtilTimeout: 20_000,
  // The default prints the whole document, and does so for each try of a wait.
  getElementError: (message) => new Error(message),
});

// Virtual lists work out the height of a row from this.
document.head.innerHTML = '<style>html { font-size: 16px }</style>';

beforeEach(() => {
  // Only images are fetched this way, and nothing here could draw one.
  vi.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response(null, { status: 404 }));
  // Nothing is laid out, and a virtual list with no height would have no rows.
  vi.spyOn(HTMLElement.prototype, 'clientHeight', 'get').mockReturnValue(600);
  makeDialogsModal();
  failOnUncaughtErrors();
});

afterEach(() => vi.restoreAllMocks());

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

/** A modal dialog takes the focus, gives it back when it closes, and is cancelled by Escape. */
function makeDialogsModal() {
  vi.spyOn(HTMLDialogElement.prototype, 'showModal').mockImplementation(function () {
    const opener = document.activeElement;
    this.show();
    this.querySelector('button, input').focus();
    this.addEventListener('close', () => opener.focus(), { once: true });
  });

  function cancelOnEscape({ key, defaultPrevented }) {
    if (key !== 'Escape' || defaultPrevented) return;
    [...document.querySelectorAll('dialog[open]')].at(-1)?.dispatchEvent(new Event('cancel'));
  }
  window.addEventListener('keydown', cancelOnEscape);
  onTestFinished(() => window.removeEventListener('keydown', cancelOnEscape));
}
