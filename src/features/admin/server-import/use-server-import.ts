import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { createStore, useStore } from 'zustand';
import { useKeptState } from '../../../client/kept-state.ts';
import { invalidateAfter, useWrite } from '../../../client/query-client.ts';
import { queryKeys } from '../../../client/query-keys.ts';
import type { ImportJob } from '../../../core/protocol/import-job.ts';
import type { PickedServer } from '../../../porting/servers/picked-server.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { useWarnOnClose } from '../../../ui/use-warn-on-close.ts';
import { forgetServer } from './kept-server.ts';
import { discardUpload, type UploadedServer } from './requests.ts';
import { Sending, type SendingState } from './sending.ts';

const NOT_SENDING = createStore<SendingState>(() => ({}));

/** Joins what this browser is reading, or has kept, with the job that the server has. */
export function useServerImport(job: ImportJob | undefined, kept: UploadedServer | null) {
  const queryClient = useQueryClient();
  const [sending, setSending] = useKeptState<Sending>('server import');
  const state = useStore(sending?.state ?? NOT_SENDING);
  const sent = typeof state.result === 'object' ? state.result : undefined;
  const isBusy = sending !== undefined && !state.result && !state.problem;
  const isImported = job?.run?.report?.isDryRun === false;

  // In the static build the server is a worker, which ends with its last tab.
  useWarnOnClose(isBusy || (import.meta.env.MODE === 'static' && job?.run?.state === 'running'));

  // biome-ignore lint/correctness/useExhaustiveDependencies: only as an import ends
  useEffect(() => {
    if (!isImported) return;
    invalidateAfter('anything', queryClient);
    if (sending && sending.id !== job.id) return;
    forget();
  }, [isImported]);

  function forget() {
    sending?.cancel();
    setSending(undefined);
    queryClient.setQueryData(queryKeys.keptServer, null);
    return forgetServer();
  }

  function read(picked: PickedServer) {
    sending?.cancel();
    setSending(new Sending(picked, () => invalidateAfter('serverImport', queryClient)));
  }

  const discarding = useWrite('serverImport', {
    async mutationFn() {
      await forget();
      await discardUpload();
    },
    onError: (error) => toast(error.message, 'error'),
  });

  return {
    picked: sending?.picked,
    /** Until its preview has begun. */
    sendingState: sending && !sent ? state : undefined,
    server: sent ?? kept ?? undefined,
    read,
    discarding,
  };
}
