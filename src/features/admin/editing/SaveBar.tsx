import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { named } from '../../../core/admin/field-wording.ts';
import { plainFault } from '../../../core/data/plain-faults.ts';
import { fieldLabel } from '../../../core/messages/english/fields.ts';
import { say } from '../../../core/messages/message.ts';
import { Button } from '../../../ui/Button.tsx';
import { nameOfKey } from '../../../ui/keys.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { useUrlParams } from '../url-params.ts';
import { SAVE_UNKNOWN } from './saving.ts';
import type { Editing } from './use-editing.ts';

const LOST_SAVES = {
  unknown: SAVE_UNKNOWN,
  notSaved: 'Not saved: the server did not take that save. Try again.',
};

export function SaveBar({ editing, isNew }: { editing: Editing; isNew: boolean }) {
  const { isDirty, isSaving, faults, refused, wasTried, lostSave } = editing;
  const url = useUrlParams();
  const button = useRef<HTMLButtonElement>(null);
  const [first] = wasTried ? faults : [];
  const marked = useMarkedFields();
  const [field = ''] = first?.path.split('.') ?? [];
  const where = marked || say(named(fieldLabel, field) ?? field);
  const fault = first && `Not saved. ${refused ? say(plainFault(refused.message)) : `Check ${where}.`}`;
  const problem = lostSave === 'unknown' || (lostSave && !fault) ? LOST_SAVES[lostSave] : fault;
  const state = isDirty ? 'Unsaved changes' : !isNew && 'No unsaved changes';

  async function save() {
    await editing.save();
    requestAnimationFrame(revealFault);
  }

  function discard() {
    editing.discard();
    if (isNew) url.go({ new: undefined });
  }

  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      if (nameOfKey(event) !== 'Ctrl S') return;
      event.preventDefault();
      if (event.repeat || document.querySelector('dialog[open]')) return;
      // Some fields are taken on leaving them.
      const focused = document.activeElement as HTMLElement | null;
      flushSync(() => focused?.blur());
      focused?.focus();
      button.current?.click();
    }
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);

  return (
    <footer className="flex shrink-0 items-center gap-2 border-t border-line bg-panel px-3 py-2">
      <p role="status" className={`min-w-0 flex-1 wrap-anywhere ${problem ? 'text-bad' : isDirty ? '' : 'text-muted'}`}>
        {problem ?? (isSaving ? 'Saving…' : state)}
      </p>
      {(isDirty || isNew) && <Button onClick={discard}>Discard</Button>}
      {/* Never disabled: pressing it is what takes the field that is being typed in. */}
      <Button
        ref={button}
        look={isDirty || isNew ? 'primary' : 'plain'}
        title="Ctrl S"
        aria-busy={isSaving}
        onClick={() => (isDirty || isNew ? save() : toast('There is nothing to save.'))}
      >
        {isNew ? 'Create' : 'Save'}
      </Button>
    </footer>
  );
}

/** By the labels of the fields that show a fault, since each is worded there. */
function useMarkedFields(): string {
  const [labels, setLabels] = useState('');
  useLayoutEffect(() => {
    const marked = Array.from(document.querySelectorAll<HTMLElement>('[data-fault]'), ({ dataset }) => dataset.fault);
    setLabels([...new Set(marked)].filter(Boolean).join(', '));
  });
  return labels;
}

function revealFault(): void {
  const note = document.querySelector('[data-fault]');
  note?.scrollIntoView({ block: 'center' });
  note?.parentElement?.querySelector<HTMLElement>('input, select, textarea, button')?.focus({ preventScroll: true });
}
