import { useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { backend } from '../../client/backend.ts';
import { download } from '../../client/download.ts';
import { replyTo } from '../../client/http.ts';
import { useIdentity } from '../../client/identity.ts';
import { write } from '../../client/write.ts';
import { Confirm, ConfirmButton } from '../../ui/Confirm.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { Form } from '../../ui/Form.tsx';
import { saveFile } from '../../ui/save-file.ts';
import { toast } from '../../ui/Toasts.tsx';

export function LocalDataDialog({ onClose }: { onClose(): void }) {
  const [, navigate] = useLocation();
  const [chosen, setChosen] = useState<File>();
  const hasPersonas = useIdentity((state) => state.isDemo !== false);
  const isReadyOffline = useIsReadyOffline();

  async function backUp() {
    saveFile(`quartermaster-${new Date().toISOString().slice(0, 10)}.qmbackup`, await download('/host/backup'));
  }

  async function restore(file: File) {
    await replyTo(backend.fetch('/host/restore', { method: 'POST', body: file })).catch((error) => {
      throw new Error(`${error.message} Nothing was changed.`);
    });
    toast(`Restored ${file.name}.`);
  }

  async function reset() {
    await write('POST', '/host/reset');
    toast('The demo town is as new.');
  }

  async function makeAccount() {
    navigate(`/join#${(await write<{ token: string }>('POST', '/host/founder')).token}`);
  }

  return (
    <Dialog title="Your data lives in this browser" onClose={onClose}>
      <p className="text-muted">
        Every tab shares one world, and each can be someone else. Nothing is sent anywhere. Clearing this site’s data
        deletes the world, so keep a backup. A Quartermaster server can restore it too.
      </p>
      <p role="status" className="text-xs text-muted">
        {isReadyOffline ? 'The app is saved too, and works offline.' : 'The app is not saved for offline use yet.'}
      </p>
      <Form submitLabel="Download a backup" onSubmit={backUp} />
      <FileButton label="Restore a backup…" onChoose={([file]) => setChosen(file)} />
      {!hasPersonas && <Form submitLabel="Make a superadmin account" onSubmit={makeAccount} />}
      <ConfirmButton label="Reset to the demo…" title="Reset to the demo?" verb="Delete this world" onConfirm={reset}>
        <p>Everything in this browser’s world is deleted, in every tab. That cannot be undone.</p>
      </ConfirmButton>
      {chosen && (
        <Confirm
          title={`Restore ${chosen.name}?`}
          verb="Replace this world"
          onConfirm={() => restore(chosen)}
          onClose={() => setChosen(undefined)}
        >
          <p>It replaces this browser’s world, in every tab, and everyone has to sign in again.</p>
        </Confirm>
      )}
    </Dialog>
  );
}

function useIsReadyOffline(): boolean {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    navigator.serviceWorker?.ready.then(() => setReady(true));
  }, []);
  return isReady;
}
