import { create } from 'zustand';

/** The modal dialogs that are open, with the topmost last. */
export const useOpenDialogs = create<{ dialogs: HTMLDialogElement[] }>(() => ({ dialogs: [] }));

/** Returns the function that closes it. */
export function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  useOpenDialogs.setState(({ dialogs }) => ({ dialogs: [...dialogs, dialog] }));
  return () => {
    dialog.close();
    useOpenDialogs.setState(({ dialogs }) => ({ dialogs: dialogs.filter((other) => other !== dialog) }));
  };
}
