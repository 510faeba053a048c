import { Search } from 'lucide-react';
import { useState } from 'react';
import { isUploaded } from '../../../core/images/icon-path.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import { nameOfKey } from '../../../ui/keys.ts';
import { GameIcon, useIcon } from '../../inventory/GameIcon.tsx';
import type { FieldProps } from './FieldFrame.tsx';
import { FieldFrame } from './FieldFrame.tsx';
import { useField } from './form-state.ts';
import { IconChooser } from './IconChooser.tsx';

interface IconFieldProps extends FieldProps {
  /** Called when one icon gives way to another. */
  onReplaced?(): void;
}

/** A bundled icon, an uploaded image, or any image by its URL. */
export function IconField({ onReplaced, ...frame }: IconFieldProps) {
  const { own = '', value, fallback, set: store } = useField<string>(frame.at);
  const [isOpen, setOpen] = useState(false);
  const set = (icon: string | undefined) => {
    store(icon);
    if (own && icon !== own) onReplaced?.();
  };
  const pick = (icon: string) => {
    set(icon);
    setOpen(false);
  };
  return (
    <FieldFrame {...frame} hint={value && <Availability icon={value} />}>
      {(control) => (
        <div className="flex gap-1.5">
          <button
            type="button"
            aria-label={`Browse for the ${frame.label.toLowerCase()}`}
            aria-haspopup="dialog"
            onClick={() => setOpen(true)}
            className="grid size-9 shrink-0 place-items-center rounded-md border border-line bg-raised text-accent enabled:hover:border-accent"
          >
            {value ? <GameIcon icon={value} className="size-6" /> : <Search size={16} aria-hidden />}
          </button>
          {/* Taken on leaving the field, so that the browser does not fetch each half-typed URL. */}
          <input
            key={own}
            defaultValue={own}
            placeholder={fallback ?? 'An icon’s name, or a URL'}
            autoComplete="off"
            onBlur={({ target }) => target.value.trim() !== own && set(target.value.trim() || undefined)}
            onKeyDown={(event) => nameOfKey(event.nativeEvent) === 'Enter' && event.currentTarget.blur()}
            className="field"
            {...control}
          />
          {isOpen && (
            <Dialog wide title="Choose an icon" onClose={() => setOpen(false)}>
              <IconChooser firstSource={isUploaded(value) ? 'uploaded' : 'bundled'} onPick={pick} />
            </Dialog>
          )}
        </div>
      )}
    </FieldFrame>
  );
}

/** No fault: an image may be one that only the game has. */
function Availability({ icon }: { icon: string }) {
  const { error, isBundled } = useIcon(icon);
  if (!error) return isUploaded(icon) && 'An uploaded image.';
  return (
    <span className="text-accent">
      {isBundled ? 'No bundled icon has that name.' : 'This browser cannot load that image.'}
    </span>
  );
}
