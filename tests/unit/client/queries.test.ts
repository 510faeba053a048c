import { focusManager, QueryObserver } from '@tanstack/react-query';
import { expect, it, onTestFinished, vi } from 'vitest';
import { apiQuery, createQueryClient, invalidateAfter } from '../../../src/client/query-client.ts';
import { queryKeys } from '../../../src/client/query-keys.ts';

/** A screen with one query of every topic on it. `reads` lists the topics read since it was loaded. */
async function screenWithEveryTopic() {
  const client = createQueryClient();
  client.mount();
  onTestFinished(() => client.unmount());
  const reads = [];
  for (const topic of Object.keys(queryKeys)) {
    const observer = new QueryObserver(client, { ...apiQuery(topic, '/path'), queryFn: async () => reads.push(topic) });
    onTestFinished(observer.subscribe(() => {}));
  }
  await vi.waitFor(() => expect(client.isFetching()).toBe(0));
  reads.length = 0;
  return { client, reads };
}

it.each([
  ['token', ['tokens', 'ledger']],
  ['layout', ['layouts', 'ledger']],
  ['character', ['player', 'definitions', 'roster', 'contents', 'ledger']],
])('a write to a %s has only what it outdates read again', async (kind, topics) => {
  const { client, reads } = await screenWithEveryTopic();
  await invalidateAfter(kind, client);
  expect(reads).toEqual(topics);
});

it('a command or a revert outdates all that a signed-in page reads from the world', async () => {
  const { client, reads } = await screenWithEveryTopic();
  await invalidateAfter('anything', client);
  expect(Object.keys(queryKeys).filter((topic) => !reads.includes(topic))).toEqual([
    'serverImport',
    'keptServer',
    'signIn',
    'saveOutcome',
    'iconNames',
  ]);
});

it('reads again when the window gets the focus, even with the clock set back', async () => {
  const { reads } = await screenWithEveryTopic();
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 3_600_000);
  onTestFinished(() => now.mockRestore());
  focusManager.onFocus();
  await vi.waitFor(() => expect(reads).toEqual(Object.keys(queryKeys)));
});
