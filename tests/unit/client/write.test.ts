import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WorkerHost } from '../../../mock-server/hosts/worker/host.ts';
import { backend } from '../../../src/client/backend.ts';
import { request } from '../../../src/client/http.ts';
import { workerBackend } from '../../../src/client/worker-backend.ts';
import { IdempotentWriter, write } from '../../../src/client/write.ts';

const done = () => Response.json({ id: 7 });
const replayed = () => Response.json({ id: 7 }, { headers: { 'Idempotent-Replayed': 'true' } });
const lost = () => Promise.reject(new TypeError('Failed to fetch'));
const cutShort = () => new Response('{"id":');
const proxyPage = (status) => () => new Response('<h1>Bad gateway</h1>', { status });
const refusal = (status, code) => () => Response.json({ error: { code } }, { status });
const EVERY_TRY_LOST = [lost, lost, lost];

/** A writer that tries three times, and gets these answers in turn. `keys()` numbers each try's key by first use. */
function writerAnswered(...answers) {
  const sent = [];
  async function fetch(_path, { idempotencyKey }) {
    sent.push(idempotencyKey);
    return answers.shift()();
  }
  const writer = new IdempotentWriter({ fetch }, [0, 0]);
  return {
    spawn: (name = 'Crate') =>
      writer.write('PUT', '/containers', { name }).catch((error) => error.code ?? error.message),
    keys: () => sent.map((key) => [...new Set(sent)].indexOf(key) + 1),
  };
}

describe('a request that is asked for again', () => {
  it('is sent once while it is under way, and anew after its answer', async () => {
    const { spawn, keys } = writerAnswered(done, done);
    expect(await Promise.all([spawn(), spawn()])).toEqual([{ id: 7 }, { id: 7 }]);
    await spawn();
    expect(keys()).toEqual([1, 2]);
  });

  it('is sent anew after another, which may have undone it', async () => {
    const { spawn, keys } = writerAnswered(done, done, done);
    await Promise.all([spawn('Crate'), spawn('Barrel'), spawn('Crate')]);
    expect(keys()).toEqual([1, 2, 3]);
  });
});

describe('a lost answer', () => {
  it.each([
    ['a network failure', lost],
    ['a body that is cut short', cutShort],
    ['a 502', proxyPage(502)],
    ['the server’s own 503', refusal(503, 'storeFailed')],
    ['a 504', proxyPage(504)],
  ])('is asked for again under the same key after %s', async (_name, failure) => {
    const { spawn, keys } = writerAnswered(failure, failure, done);
    expect(await spawn()).toEqual({ id: 7 });
    expect(keys()).toEqual([1, 1, 1]);
  });

  it('keeps its key for the next press, and no longer', async () => {
    const { spawn, keys } = writerAnswered(...EVERY_TRY_LOST, replayed, done);
    expect(await spawn()).toBe(
      'The server did not answer, so this may or may not have been done. It is safe to try again.',
    );
    expect(await spawn()).toEqual({ id: 7 });
    await spawn();
    expect(keys()).toEqual([1, 1, 1, 1, 2]);
  });

  it.each([
    [500, 'serverFailed'],
    [429, 'tooBusy'],
  ])('keeps its key through a %i, which is reported at once', async (status, code) => {
    const { spawn, keys } = writerAnswered(lost, refusal(status, code), done);
    expect(await spawn()).toBe(code);
    await spawn();
    expect(keys()).toEqual([1, 1, 1]);
  });

  it('keeps its key apart from that of another lost request', async () => {
    const { spawn, keys } = writerAnswered(...EVERY_TRY_LOST, ...EVERY_TRY_LOST, done, done);
    for (const name of ['Crate', 'Locker', 'Crate', 'Locker']) await spawn(name);
    expect(keys()).toEqual([1, 1, 1, 2, 2, 2, 1, 2]);
  });

  it('keeps its key while other things are done, and is carried out if it never arrived', async () => {
    const { spawn, keys } = writerAnswered(...EVERY_TRY_LOST, done, done);
    for (const name of ['Crate', 'Locker']) await spawn(name);
    expect(await spawn('Crate')).toEqual({ id: 7 });
    expect(keys()).toEqual([1, 1, 1, 2, 1]);
  });

  it('is not passed off as newly done, if it had arrived and other things have been done since', async () => {
    const { spawn, keys } = writerAnswered(...EVERY_TRY_LOST, done, replayed, done);
    for (const name of ['Crate', 'Locker']) await spawn(name);
    expect(await spawn('Crate')).toMatch('Your earlier try did get through');
    expect(await spawn('Crate')).toEqual({ id: 7 });
    expect(keys()).toEqual([1, 1, 1, 2, 1, 3]);
  });
});

it('takes a new key after a success or a refusal, and repeats neither', async () => {
  const { spawn, keys } = writerAnswered(done, refusal(403, 'noAccess'), done);
  expect([await spawn(), await spawn(), await spawn()]).toEqual([{ id: 7 }, 'noAccess', { id: 7 }]);
  expect(keys()).toEqual([1, 2, 3]);
});

describe('the key travels as a header', () => {
  const KEY = /^[\x21-\x7e]{1,255}$/;

  it('over HTTP, from a page without `crypto.randomUUID`, and only with a write', async () => {
    const fetch = vi.fn(async (_url, _init) => done());
    vi.stubGlobal('fetch', fetch);
    vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
    onTestFinished(() => void vi.unstubAllGlobals());

    await write('DELETE', '/tokens/1');
    await request('/invites/check', { token: 'abc' });
    await backend.fetch('/me');
    expect(fetch.mock.calls.map(([, { headers }]) => headers.get('idempotency-key'))).toEqual([
      expect.stringMatching(KEY),
      null,
      null,
    ]);
  });

  it('to a worker, beside the session', async () => {
    const { port1, port2 } = new MessageChannel();
    vi.stubGlobal('window', new EventTarget());
    onTestFinished(() => {
      port1.close();
      vi.unstubAllGlobals();
    });
    const host = new WorkerHost(new URL('https://localhost/'), () => Promise.reject(new Error('No game is needed')));
    host.controls.post('/headers', (c) => c.json(c.req.header()));
    host.accept(port2);

    const worker = workerBackend(port1, { session: { read: () => 'this tab', write() {} }, onRestart() {} });
    expect(await new IdempotentWriter(worker).write('POST', '/host/headers')).toMatchObject({
      'idempotency-key': expect.stringMatching(KEY),
      'x-session': 'this tab',
    });
  });
});
