import { counted } from '../../text/counted.ts';
import { defineMessages } from '../message.ts';

/** The notes that ledger entries store. Stored codes last for ever, so never rename one or its parameters. */
export const noteText = defineMessages('note', {
  afterUnlogged: (p: { text: string; count: number }) =>
    `${p.text}, after ${counted(p.count, 'refusal')} that came too quickly to be logged`,
  imported: (p: { count: number; source: string }) => `Imported ${counted(p.count, 'definition')} from ${p.source}`,
  uploadedImages: (p: { images: number; items: number }) =>
    `Uploaded ${counted(p.images, 'image')}${p.items > 0 ? `, and gave ${counted(p.items, 'item')} a picture` : ''}`,
  deletedImages: (p: { images: number }) => `Deleted ${counted(p.images, 'unused image')}`,
  importedFromGame: (p: {
    source: string;
    definitions: number;
    accounts: number;
    characters: number;
    storage: number;
    items: number;
  }) => {
    const parts = [
      p.definitions > 0 && counted(p.definitions, 'definition'),
      p.accounts > 0 && counted(p.accounts, 'account'),
      p.characters > 0 && counted(p.characters, 'character'),
      p.storage > 0 && counted(p.storage, 'container or stash', 'containers and stashes'),
      p.items > 0 && counted(p.items, 'stack'),
    ];
    const what = parts.filter(Boolean).join(', ');
    return `Imported from ${p.source}${what && `: ${what}`}`;
  },
  savedDraft: (p: { layout: string }) => `Saved the layout draft “${p.layout}”`,
  deletedDraft: (p: { layout: string }) => `Deleted the layout draft “${p.layout}”`,
  published: (p: { layout: string; faction?: string }) =>
    `Published the layout “${p.layout}” to ${p.faction ?? 'everyone'}`,
  withdrew: (p: { faction?: string }) => `Withdrew the layout of ${p.faction ?? 'everyone'}`,
});
