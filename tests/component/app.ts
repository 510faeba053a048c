import { cleanup, render } from '@testing-library/react';
import { createElement } from 'react';
import { expect, onTestFinished } from 'vitest';
import { WorkerHost } from '../../mock-server/hosts/worker/host.ts';
import { App } from '../../src/app/App.tsx';
import { refreshIdentity, signIn, useIdentity } from '../../src/client/identity.ts';
import { useKeptValues } from '../../src/client/kept-state.ts';
import { connectToWorker } from '../../src/client/worker-backend.ts';
import { useDrafts } from '../../src/features/admin/editing/drafts.ts';
import { useToasts } from '../../src/ui/Toasts.tsx';
import { openTown } from '../support/town.ts';
import { Page } from './page.ts';
// The app loads these late. Loaded now, they are not compiled while a test waits for them.
import '../../src/features/characters/CharactersPage.tsx';
import '../../src/features/play/late-parts.ts';

/**
 * The whole app at an address, signed in to the demo town. As in the static build, it reaches the real routes
 * and socket over a message port.
 */
export async function openApp(persona, address, { plugin = undefined } = {}) {
  const town = await openTown({ plugin });
  const host = new WorkerHost(new URL(location.origin), async () => town.game);
  let token = '';
  const session = { read: () => token, write: (next) => (token = next) };
  const { port1: pagePort, port2: hostPort } = new MessageChannel();
  host.accept(hostPort);
  connectToWorker(pagePort, session);

  onTestFinished(() => {
    unload();
    pagePort.close();
    reset(useDrafts);
    reset(useKeptValues);
    localStorage.clear();
    sessionStorage.clear();
  });

  /** As a page load does. */
  async function load(to) {
    unload();
    history.replaceState(null, '', to);
    await refreshIdentity();
    render(createElement(App));
  }

  /** A request from outside the page, by default in its session. With a body, it is a POST. */
  function request(path, { body = undefined, method = 'POST', headers = { 'x-session': token } } = {}) {
    const init = body ? { method, body: JSON.stringify(body) } : {};
    return host.controls.fetch(new Request(`${location.origin}/api${path}`, { ...init, headers }));
  }

  /** A POST by someone else, who is at no screen. */
  async function postAs(other, path, body) {
    const login = await request('/login', { body: { demo: other }, headers: {} });
    const reply = await request(path, { body, headers: { 'x-session': login.headers.get('x-session') } });
    expect(reply.status, path).toBe(200);
  }

  await signIn('/login', { demo: persona });
  await load(address);
  return new Page({ town, load, request, postAs });
}

/** The player screen, once it has opened the containers that it opens on arrival. */
export async function playAs(persona, options) {
  const page = await openApp(persona, '/play', options);
  await page.grid('Salvage crate');
  await page.grid('Fish cooler');
  return page;
}

/** Modules are shared between tests, since loading them afresh takes longer than a test does. */
function unload() {
  cleanup();
  reset(useIdentity);
  reset(useToasts);
}

function reset(store) {
  store.setState(store.getInitialState(), true);
}
