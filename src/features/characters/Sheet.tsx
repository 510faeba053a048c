import '../../core/messages/english/sheet.ts';
import { useQuery } from '@tanstack/react-query';
import { useCommand } from '../../client/commands.ts';
import { sheetQuery } from '../../client/player-queries.ts';
import type { Source } from '../../core/factions/settings.ts';
import type { CharacterSheet } from '../../core/protocol/characters.ts';
import { Button } from '../../ui/Button.tsx';
import { Fetched } from '../../ui/Fetched.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { Emblem } from './Emblem.tsx';

const SOURCE_COLOURS: Record<Source, string> = { default: 'text-muted', faction: 'text-accent', class: 'text-unsure' };

/** Each of the character's values with where it came from, and the classes of their faction. */
export function Sheet() {
  return (
    <Fetched query={useQuery(sheetQuery)}>
      {({ faction, rows, classes }) => (
        <div className="grid grid-cols-1 items-start gap-5 sm:grid-cols-[3fr_2fr]">
          <Standing faction={faction} classes={classes} />
          <table className="w-full">
            <caption className="eyebrow pb-1 text-left">At each spawn</caption>
            <thead className="sr-only">
              <tr>
                <th>What</th>
                <th>Value</th>
                <th>From</th>
              </tr>
            </thead>
            <tbody>
              {rows.map(({ label, value, source }) => (
                <tr key={label} className="border-b border-line align-baseline last:border-0">
                  <th scope="row" className="w-32 py-1.5 pr-3 text-left font-normal text-muted wrap-anywhere">
                    {label}
                  </th>
                  <td className="py-1.5 tabular-nums wrap-anywhere">{value}</td>
                  <td className={`py-1.5 pl-3 text-right text-xs ${source ? SOURCE_COLOURS[source] : ''}`}>{source}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <Classes classes={classes} />
        </div>
      )}
    </Fetched>
  );
}

function Standing({ faction, classes }: Omit<CharacterSheet, 'rows'>) {
  const ownClass = classes.find(({ isCurrent }) => isCurrent);
  return (
    <section aria-label="Faction" className="col-span-full flex items-center gap-2.5">
      {faction && <Emblem group={faction} className="size-11" />}
      <div className="min-w-0 wrap-anywhere">
        <h3 className="font-semibold">{[faction?.name ?? 'No faction', ownClass?.name].filter(Boolean).join(' · ')}</h3>
        <p className="text-xs text-muted">{faction?.desc}</p>
      </div>
    </section>
  );
}

function Classes({ classes }: Pick<CharacterSheet, 'classes'>) {
  const join = useCommand();
  return (
    <section aria-label="Classes" className="grid grid-cols-1 gap-2">
      <h3 className="eyebrow">Classes</h3>
      {classes.length === 0 && <Placeholder>Your faction has no classes.</Placeholder>}
      {classes.map((group) => (
        <div
          key={group.uniqueID}
          className={`flex items-center gap-2.5 rounded-md border p-2 ${group.isCurrent ? 'border-accent' : 'border-line'}`}
        >
          <Emblem group={group} className="size-9" />
          <div className="min-w-0 flex-1 wrap-anywhere">
            <p className="font-semibold">{group.name}</p>
            <p className="text-xs text-muted">
              {group.isCurrent ? 'Your class.' : (group.closedBecause ?? group.desc)}
            </p>
          </div>
          {!group.closedBecause && (
            <Button
              aria-label={`Join ${group.name}`}
              onClick={() => join.mutate({ command: 'beclass', args: [group.uniqueID] })}
            >
              Join
            </Button>
          )}
        </div>
      ))}
      {join.error && (
        <p role="alert" className="text-bad">
          {join.error.message}
        </p>
      )}
    </section>
  );
}
