import { Coins } from 'lucide-react';
import type { ReactNode } from 'react';
import { useClient, useGame, useInventory } from '../../client/context.ts';
import { MAX_ARMOR } from '../../core/people/character.ts';
import type { CharacterRecord } from '../../core/state/records.ts';
import { Meter } from '../../ui/Meter.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { useSession } from './play-session.ts';

export function CharacterCard({ character, children }: { character: CharacterRecord; children?: ReactNode }) {
  // Worn armour changes with the equipment.
  useInventory(character.equipment);
  const session = useSession();
  const live = useClient().model.character(character.id);
  const armor = live?.armor ?? 0;
  const standing = useGame(() => [live?.getFaction()?.name, live?.getClass()?.name].filter(Boolean).join(' · '));
  return (
    <section aria-label="Character" className="card grid shrink-0 grid-cols-1 gap-2.5 p-2.5">
      <header className="flex items-center gap-2.5">
        <button
          type="button"
          aria-label="Character sheet"
          title="Character sheet"
          onClick={() => session.show({ kind: 'character' })}
          className="grid size-11 shrink-0 place-items-center rounded-md border border-line bg-raised text-accent hover:border-accent"
        >
          <GameIcon icon={character.icon} className="size-8" />
        </button>
        <div className="min-w-0 flex-1">
          <h2 className="truncate text-base leading-tight font-semibold">{character.name}</h2>
          <p className="flex items-center gap-1 text-xs text-muted">
            <span className="mr-1 truncate">{standing}</span>
            <Coins size={12} className="shrink-0" role="img" aria-label="Money" />
            <span className="tabular-nums">{character.money.toLocaleString('en')}</span>
          </p>
        </div>
        <div className="grid w-[30%] shrink-0 gap-1.5">
          <Vital label="Health" value={character.health} max={character.body.health.value} fill="bg-good" />
          <Vital label="Armour" value={armor} max={Math.max(MAX_ARMOR, armor)} fill="bg-unsure" />
        </div>
      </header>
      {children}
    </section>
  );
}

function Vital({ label, value, max, fill }: { label: string; value: number; max: number; fill: string }) {
  return (
    <div className="grid gap-0.5">
      <p className="flex justify-between text-[0.6875rem] leading-none">
        <span className="text-muted">{label}</span>
        <span className="font-semibold tabular-nums">{value}</span>
      </p>
      <Meter label={label} value={value} max={max} text={`${value} of ${max}`} fill={fill} />
    </div>
  );
}
