import '../../core/messages/english/arguments.ts';
import '../../core/messages/english/sheet.ts';
import { useQuery } from '@tanstack/react-query';
import { Coins, LogOut, Plus, Trash2, Video } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { signOut, usePrivilege } from '../../client/identity.ts';
import { charactersQuery } from '../../client/player-queries.ts';
import { useWrite } from '../../client/query-client.ts';
import { write } from '../../client/write.ts';
import { describeRefusal } from '../../core/messages/refusal.ts';
import type { CharacterCard, CharacterMenu } from '../../core/protocol/characters.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Fetched } from '../../ui/Fetched.tsx';
import { Form } from '../../ui/Form.tsx';
import { Logo } from '../../ui/Logo.tsx';
import { isInGame } from '../../ui/site.ts';
import { toastError } from '../../ui/Toasts.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { useSession } from '../play/play-session.ts';
import { CreateCharacter, useNewCharacter } from './CreateCharacter.tsx';
import { cssColour, Emblem } from './Emblem.tsx';

/** The character menu. The default export is for `lazy`. */
export default function CharactersPage() {
  const menu = useQuery({ ...charactersQuery, refetchOnWindowFocus: false });
  const isStaff = usePrivilege('openConsole');
  const hasActive = menu.data?.characters.some(({ isActive }) => isActive);
  return (
    <>
      <header className="flex h-12 items-center gap-2 border-b border-line bg-panel px-3">
        <Logo size={20} />
        <h1 className="flex-1 font-semibold tracking-tight">Your characters</h1>
        {isStaff && !isInGame() && (
          <Link href="/admin" className="px-2 text-accent underline">
            Admin console
          </Link>
        )}
        {hasActive && !isInGame() && (
          <Link href="/play" className="px-2 text-accent underline">
            Back to the game
          </Link>
        )}
        {!isInGame() && <IconButton icon={LogOut} label="Sign out" onClick={() => signOut().catch(toastError)} />}
      </header>
      <main className="mx-auto grid max-w-5xl grid-cols-1 gap-4 p-3 in-game:mt-3 in-game:rounded-lg in-game:bg-page sm:p-6">
        <Fetched query={menu}>{(data) => <Characters menu={data} />}</Fetched>
      </main>
    </>
  );
}

function Characters({ menu }: { menu: CharacterMenu }) {
  const [, navigate] = useLocation();
  const { client } = useSession();
  const [filled, setFilled] = useNewCharacter();
  const { characters, maxCharacters, isChosenByGame } = menu;
  const play = useWrite('character', {
    // Moves that are still waiting belong to the character who made them.
    mutationFn: (id: number) => client.settled().then(() => write('POST', `/characters/${id}/play`)),
    onSuccess: () => navigate('/play'),
    onError: toastError,
  });

  function playNew(id: number) {
    setFilled(undefined);
    play.mutate(id);
  }

  if (filled || characters.length === 0) {
    const onCancel = characters.length > 0 ? () => setFilled(undefined) : undefined;
    return <CreateCharacter factions={menu.factions} onCreated={playNew} onCancel={onCancel} />;
  }
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,17rem),1fr))] gap-3">
      {characters.map((character) => (
        <Card
          key={character.id}
          character={character}
          isFixed={isChosenByGame}
          onPlay={() => play.mutate(character.id)}
        />
      ))}
      {isChosenByGame && <li className="col-span-full text-muted">{describeRefusal({ code: 'gamesCharacter' })}</li>}
      {!isChosenByGame && characters.length < maxCharacters && (
        <li className="grid">
          <button
            type="button"
            onClick={() => setFilled({})}
            className="grid min-h-32 place-content-center justify-items-center gap-1 rounded-lg border border-dashed border-line font-medium hover:border-accent"
          >
            <Plus className="text-accent" aria-hidden />
            New character
            <span className="text-xs font-normal text-muted">
              {characters.length} of {maxCharacters} used
            </span>
          </button>
        </li>
      )}
    </ul>
  );
}

interface CardProps {
  character: CharacterCard;
  /** The player can neither switch to it nor delete it. */
  isFixed?: boolean;
  onPlay(): void;
}

function Card({ character, isFixed, onPlay }: CardProps) {
  const { id, name, desc, icon, money, faction, className, view, isActive } = character;
  const [isDeleting, setDeleting] = useState(false);
  const deletion = useWrite('character', { mutationFn: () => write('DELETE', `/characters/${id}`) });
  const backdrop = faction && `linear-gradient(160deg, ${cssColour(faction.color)} -300%, var(--well))`;
  return (
    <li aria-label={name} className={`card flex flex-col overflow-hidden ${isActive ? 'border-accent' : ''}`}>
      <div className="relative grid h-44 place-items-center bg-well" style={{ background: backdrop }}>
        {view?.place && <GameIcon icon={view.place.icon} className="absolute top-3 right-3 size-32 opacity-10" />}
        <GameIcon icon={icon} className="size-24" />
        {view && (
          <p
            title="Where the game’s menu looks from"
            className="absolute inset-x-3 bottom-2 flex items-center gap-1.5 text-xs"
          >
            <Video size={13} className="shrink-0" aria-hidden />
            <span className="truncate">
              {[view.place?.name, `(${view.position.join(', ')})`, view.angles && `facing ${view.angles[1]}°`]
                .filter(Boolean)
                .join(' ')}
            </span>
          </p>
        )}
      </div>
      <div className="flex flex-1 flex-col gap-2 p-3">
        <div className="flex items-center gap-2.5">
          {faction && <Emblem group={faction} className="size-10" />}
          <div className="min-w-0">
            <h2 className="truncate text-base font-semibold">{name}</h2>
            <p className="truncate text-xs text-muted">
              {[faction?.name ?? 'No faction', className].filter(Boolean).join(' · ')}
            </p>
          </div>
        </div>
        <p className="line-clamp-2 text-muted wrap-anywhere">{desc}</p>
        <div className="mt-auto flex items-center gap-1.5">
          <Coins size={14} className="text-muted" role="img" aria-label="Money" />
          <span className="flex-1 tabular-nums">{money.toLocaleString('en')}</span>
          {!isFixed && !character.belongsToGame && (
            <IconButton icon={Trash2} label="Delete" onClick={() => setDeleting(true)} />
          )}
          {(isActive || !isFixed) && (
            <Button look={isActive ? 'primary' : 'plain'} onClick={onPlay}>
              {isActive ? 'Continue' : 'Play'}
            </Button>
          )}
        </div>
      </div>
      {isDeleting && (
        <Dialog title={`Delete ${name}?`} onClose={() => setDeleting(false)}>
          <p className="text-muted">Their money and everything they carry go with them. This cannot be undone.</p>
          <Form submitLabel="Delete for good" onSubmit={() => deletion.mutateAsync()} />
        </Dialog>
      )}
    </li>
  );
}
