import { useQuery } from '@tanstack/react-query';
import { scoreboardQuery } from '../../client/player-queries.ts';
import { useWrite } from '../../client/query-client.ts';
import { write } from '../../client/write.ts';
import type { ScoreboardEntry, ScoreboardGroup } from '../../core/protocol/characters.ts';
import { Button } from '../../ui/Button.tsx';
import { Fetched } from '../../ui/Fetched.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { cssColour, Emblem } from './Emblem.tsx';

export function Scoreboard() {
  return (
    <Fetched query={useQuery(scoreboardQuery)}>
      {(groups) =>
        groups.length === 0 ? (
          <Placeholder>Nobody is listed.</Placeholder>
        ) : (
          groups.map((group) => <Faction key={group.uniqueID} group={group} />)
        )
      }
    </Fetched>
  );
}

function Faction({ group }: { group: ScoreboardGroup }) {
  return (
    <section
      aria-label={group.name}
      className="rounded-md border border-l-4 border-line p-2.5"
      style={{ borderLeftColor: cssColour(group.color) }}
    >
      <header className="flex items-center gap-2.5">
        <Emblem group={group} className="size-8" />
        <h3 className="min-w-0 flex-1 truncate font-semibold">{group.name}</h3>
        <span className="text-xs text-muted tabular-nums">
          {group.cap === undefined ? group.count : `${group.count} of ${group.cap}`} online
        </span>
      </header>
      {group.sections.map(({ class: heading, players }) => (
        <div key={heading?.uniqueID ?? ''} className="mt-2 border-t border-line pt-2">
          {heading && <h4 className="eyebrow mb-1">{heading.name}</h4>}
          <ul className="grid grid-cols-1 gap-x-6 gap-y-1.5 sm:grid-cols-2">
            {players.map((player) => (
              <Entry key={player.id} player={player} />
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}

function Entry({ player: { id, name, desc, icon, isYou, canIntroduce } }: { player: ScoreboardEntry }) {
  const introduce = useWrite('introduction', { mutationFn: () => write('POST', '/introductions', { to: id }) });
  return (
    <li className="flex items-center gap-2.5">
      <GameIcon icon={icon} className={`size-7 ${isYou ? 'text-accent' : 'text-muted'}`} />
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          {name}
          {isYou && <span className="font-normal text-muted"> (you)</span>}
        </p>
        <p className={`truncate text-xs ${introduce.error ? 'text-bad' : 'text-muted'}`}>
          {introduce.error?.message ?? desc}
        </p>
      </div>
      {canIntroduce && (
        <Button title="Tell them your name" onClick={() => introduce.mutate()}>
          Introduce yourself
        </Button>
      )}
    </li>
  );
}
