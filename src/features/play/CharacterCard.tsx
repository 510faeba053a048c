import { Coins } from 'lucide-react';
import { useClient, useInventory } from '../../client/context.ts';
import { MAX_ARMOR } from '../../core/people/character.ts';
import type { CharacterRecord } from '../../core/state/records.ts';
import { Meter } from '../../ui/Meter.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { InventorySurface } from '../inventory/InventorySurface.tsx';

export function CharacterCard({ character }: { character: CharacterRecord }) {
  const equipment = useInventory(character.equipment);
  const armor = useClient().model.character(character.id)?.armor ?? 0;
  return (
    <section aria-label="Character" className="card grid shrink-0 grid-cols-1 gap-2.5 p-2.5">
      <header className="flex items-center gap-2.5">
        <span className="grid size-11 shrink-0 place-items-center rounded-md bg-raised text-accent">
          <GameIcon icon={character.icon} className="size-8" />
        </span>
        <div className="min-w-0 flex-1">
          <h2 className="truncate text-base leading-tight font-semibold">{character.name}</h2>
          <p className="flex items-center gap-1 text-xs text-muted">
            <span className="mr-1 truncate">{character.desc}</span>
            <Coins size={12} className="shrink-0" role="img" aria-label="Money" />
            <span className="tabular-nums">{character.money.toLocaleString('en')}</span>
          </p>
        </div>
        <div className="grid w-[30%] shrink-0 gap-1.5">
          <Vital label="Health" value={character.health} max={character.maxHealth} fill="bg-good" />
          <Vital label="Armour" value={armor} max={MAX_ARMOR} fill="bg-unsure" />
        </div>
      </header>
      {equipment && <InventorySurface view={equipment} />}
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
