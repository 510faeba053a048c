import { Trash2 } from 'lucide-react';
import { type CSSProperties, type SyntheticEvent, useState } from 'react';
import { useGame } from '../../../client/context.ts';
import { MAX_LOADOUT_NAME } from '../../../core/actions/loadouts.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import { describeRefusal } from '../../../core/messages/refusal.ts';
import type { LoadoutRecord } from '../../../core/state/records.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';
import { tintOf } from '../../inventory/tints.ts';
import { describeAmount } from '../action-text.ts';
import { openDestinations } from '../commands/move-across.ts';
import { useSession } from '../play-session.ts';

export function LoadoutsDialog({ onClose }: { onClose(): void }) {
  const loadouts = useGame((state) => state.loadouts);
  const [putAway, setPutAway] = useState(false);
  return (
    <Dialog title="Loadouts" onClose={onClose}>
      <SaveForm takenNames={loadouts.map(({ name }) => name)} />
      {loadouts.length === 0 ? (
        <Placeholder>
          Save what you wear and carry. Later, open a container and get it all back in one move.
        </Placeholder>
      ) : (
        <Checkbox label="Put everything else away when restoring" checked={putAway} onChange={setPutAway} />
      )}
      {loadouts.map((loadout) => (
        <Loadout key={loadout.name} loadout={loadout} putAway={putAway} onRestore={onClose} />
      ))}
    </Dialog>
  );
}

function SaveForm({ takenNames }: { takenNames: string[] }) {
  const session = useSession();
  const [text, setText] = useState('');
  const name = text.trim();
  const plan = name === '' ? undefined : session.client.preview({ type: 'saveLoadout', name });

  function save(event: SyntheticEvent) {
    event.preventDefault();
    session.act({ type: 'saveLoadout', name });
    setText('');
  }

  return (
    <form onSubmit={save} className="flex flex-wrap items-center gap-2">
      <input
        data-autofocus
        aria-label="Name"
        placeholder="Name what you carry now"
        maxLength={MAX_LOADOUT_NAME}
        value={text}
        onChange={(event) => setText(event.target.value)}
        className="field min-w-0 flex-1"
      />
      <Button type="submit" look="primary" disabled={!plan?.ok}>
        {takenNames.includes(name) ? 'Replace' : 'Save'}
      </Button>
      {plan && !plan.ok && (
        <p role="alert" className="w-full text-xs text-bad">
          {describeRefusal(plan.refusal)}
        </p>
      )}
    </form>
  );
}

function Loadout({
  loadout: { name, stacks },
  putAway,
  onRestore,
}: {
  loadout: LoadoutRecord;
  putAway: boolean;
  onRestore(): void;
}) {
  const session = useSession();
  const { model } = session.client;
  const [deletion, setDeletion] = useState<'asked' | 'declined'>();
  useGame((state) => state.inventories);

  const restore: Intent = {
    type: 'restoreLoadout',
    name,
    putAway,
    from: openDestinations(session).map(({ id }) => id),
  };
  const plan = session.client.preview(restore);
  const missing = (plan.ok && plan.effect?.missing) || [];
  const hasEffect = plan.ok && plan.changes.length > 0;
  const types = [...new Set(stacks.map(({ uniqueID }) => model.catalogue.typeOf(uniqueID)))];

  return (
    <section aria-label={name} className="grid grid-cols-1 gap-2 rounded-md border border-line p-2.5">
      <div className="flex items-center gap-1.5">
        <h3 className="min-w-0 flex-1 truncate font-semibold">{name}</h3>
        {deletion === 'asked' ? (
          <>
            <Button onClick={() => session.act({ type: 'deleteLoadout', name })}>Delete</Button>
            <Button autoFocus onClick={() => setDeletion('declined')}>
              Keep
            </Button>
          </>
        ) : (
          <>
            <Button
              disabled={!hasEffect}
              onClick={() => {
                session.act(restore);
                onRestore();
              }}
            >
              Restore
            </Button>
            <IconButton
              icon={Trash2}
              label={`Delete ${name}`}
              autoFocus={deletion === 'declined'}
              onClick={() => setDeletion('asked')}
            />
          </>
        )}
      </div>
      <div className="flex flex-wrap gap-1">
        {types.map((type) => (
          <span
            key={type.uniqueID}
            title={type.name}
            className="tile grid size-8 place-items-center"
            style={{ '--tint': tintOf(type.category) } as CSSProperties}
          >
            <GameIcon icon={type.icon} className="size-5 text-(--tint)" />
          </span>
        ))}
      </div>
      {missing.length === 0 ? (
        <p className="text-xs text-good">
          {hasEffect ? 'Everything is within reach.' : 'You have all of this on you.'}
        </p>
      ) : (
        <ul aria-label="Missing" className="text-xs text-muted">
          {missing.map((shortage) => (
            <li key={shortage.uniqueID}>
              <span className="font-semibold text-bad">Missing {describeAmount(model, shortage)}.</span>{' '}
              {shortage.refusal ? describeRefusal(shortage.refusal) : 'None in what is open.'}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
