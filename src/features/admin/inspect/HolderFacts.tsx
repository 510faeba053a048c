import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { apiQuery } from '../../../client/query-client.ts';
import { isPlainObject, type Json, type JsonObject } from '../../../core/data/json.ts';
import type { Holder } from '../../../core/protocol/admin.ts';
import { formatMoney } from '../../../core/text/formats.ts';
import { LINK_CLASSES } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';

const REFRESH_MS = 5000;

type Fact = [name: string, value: ReactNode];

/** Whose an inventory is, and what a game keeps about it. Most that are nobody's have nothing to say. */
export function HolderFacts({ id }: { id: string }) {
  const mayOpenAccount = usePrivilege('manageAccounts');
  const { data: holder } = useQuery({
    ...apiQuery<Holder>('contents', `/admin/holders/${encodeURIComponent(id)}`),
    refetchInterval: REFRESH_MS,
  });
  const { character, money, data } = holder ?? {};
  if (!character && !money && !data) return null;

  const player = character && (
    <Link href={adminHref('accounts', { id: character.playerID })} className={LINK_CLASSES}>
      {character.player}
    </Link>
  );
  const facts: Fact[] = [
    ['Played by', mayOpenAccount ? player : character?.player],
    ['Faction', character?.faction],
    ['Class', character?.class],
    ['Money', character && formatMoney(character.money)],
    ['Flags', character?.flags],
    ['Id in the game', character?.externalID],
    ['Cash inside', money && formatMoney(money)],
  ];
  const title = character?.name ?? 'From the game';
  return (
    <section aria-label={character ? `About ${title}` : title} className="card grid grid-cols-1 gap-2 p-2.5">
      <h3 className="font-semibold wrap-anywhere">{title}</h3>
      <Facts facts={facts.filter(([, value]) => value)} />
      <GameData label="Their data" data={character?.data} />
      <GameData label="This inventory’s data" data={data} />
    </section>
  );
}

function Facts({ facts }: { facts: Fact[] }) {
  if (facts.length === 0) return null;
  return (
    <dl className="grid grid-cols-[fit-content(45%)_minmax(0,1fr)] gap-x-3 gap-y-1 text-xs wrap-anywhere">
      {facts.map(([name, value]) => (
        <div key={name} className="contents">
          <dt className="text-muted">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function GameData({ label, data = {} }: { label: string; data: JsonObject | undefined }) {
  const facts = Object.entries(data).flatMap(([key, value]) => factsOf(key, value));
  if (facts.length === 0) return null;
  return (
    <details open className="border-t border-line pt-2">
      <summary className="cursor-pointer text-xs leading-6 font-medium">{label}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it */}
      <div tabIndex={0} className="max-h-36 overflow-y-auto">
        <Facts facts={facts} />
      </div>
    </details>
  );
}

/** An object's members each get a line, and anything deeper is shown as JSON. */
function factsOf(key: string, value: Json): Fact[] {
  const asText = (one: Json) => (typeof one === 'string' ? one : JSON.stringify(one));
  if (!isPlainObject(value)) return [[key, asText(value)]];
  return Object.entries(value).map(([inner, one]) => [`${key} › ${inner}`, asText(one as Json)]);
}
