import type { GroupFields } from '../../../core/factions/definition.ts';
import { GROUP_DEFAULTS } from '../../../core/factions/registry.ts';
import { settingOf } from '../../../core/factions/settings.ts';
import { pocketSizeFor } from '../../../core/people/pockets.ts';
import { cssColour, Emblem } from '../../characters/Emblem.tsx';
import { useOptions } from '../data.ts';
import { KitPreview } from '../previews/KitPreview.tsx';
import { useMembership } from './use-membership.ts';

const NO_ITEMS: string[] = [];

export function GroupPreview() {
  const membership = useMembership();
  const pocketSize = pocketSizeFor(useOptions().config, membership);
  const { name = 'Unnamed', desc } = (membership.class ?? membership.faction) as GroupFields;
  const color = settingOf(membership, 'color') ?? GROUP_DEFAULTS.faction.color;
  return (
    <>
      <div
        className="card flex max-w-md items-center gap-3 border-l-4 p-3"
        style={{ borderLeftColor: cssColour(color) }}
      >
        <Emblem group={{ name, color, logo: settingOf(membership, 'logo') || undefined }} className="size-12" />
        <div className="min-w-0 wrap-anywhere">
          <p className="font-semibold">{name}</p>
          <p className="line-clamp-3 text-xs text-muted">{desc}</p>
        </div>
      </div>
      <KitPreview items={settingOf(membership, 'items') ?? NO_ITEMS} size={pocketSize} />
    </>
  );
}
