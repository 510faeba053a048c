import type { ReactNode } from 'react';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { Kind } from '../../../core/admin/schemas.ts';
import type { GroupKind } from '../../../core/factions/definition.ts';
import type { Member } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { toast, toastError } from '../../../ui/Toasts.tsx';
import { listOf, useOptions } from '../data.ts';
import type { Tab } from '../editing/kind-view.ts';
import { AddButton } from '../form/list-fields.tsx';
import { CHARACTERS } from '../lists/CharacterName.tsx';
import { PickerButton } from '../lists/Picker.tsx';
import { ROW_CLASSES, RowContent } from '../lists/RowContent.tsx';
import { LinkRow, SubList } from '../lists/SubList.tsx';
import { adminHref } from '../url-params.ts';
import { TransferDialog, useOtherGroups } from './TransferDialog.tsx';

interface RosterProps {
  kind: Kind;
  id: string;
}

export const ROSTER_TABS: Tab[] = [
  { id: 'roster', label: 'Roster', Pane: Roster },
  { id: 'whitelist', label: 'Whitelist', Pane: Whitelist },
];

const groupKindOf = (kind: Kind): GroupKind => (kind === 'factions' ? 'faction' : 'class');

function Roster({ kind: listed, id }: RosterProps) {
  const kind = groupKindOf(listed);
  const { factions, classes } = useOptions();
  const [moving, setMoving] = useState<{ member: Member; isComingIn?: boolean }>();
  const faction = classes.find((each) => each.id === id)?.faction;
  const others = useOtherGroups(kind, id);
  const own = (kind === 'faction' ? factions : classes).filter((each) => each.id === id);
  const candidates =
    kind === 'faction' ? CHARACTERS : { ...CHARACTERS, params: { kind: 'faction', uniqueID: faction } };
  const mayEdit = usePrivilege('editFactions');

  return (
    <>
      <SubList<Member>
        label="Members"
        source={{ ...CHARACTERS, params: { kind, uniqueID: id } }}
        empty="It has no members."
        lead="A whitelist only guards the way in. A member without one stays playable until they are transferred."
        action={
          mayEdit && (
            <PickerButton<Member>
              title="Transfer a character here"
              source={candidates}
              onPick={(member) => setMoving({ member, isComingIn: true })}
            >
              Transfer in
            </PickerButton>
          )
        }
      >
        {(member) => (
          <MemberRow member={member} isUnlisted={member.lacksWhitelist[kind]}>
            {mayEdit && others.length > 0 && (
              <Button data-row aria-label={`Transfer ${member.name}`} onClick={() => setMoving({ member })}>
                Transfer
              </Button>
            )}
          </MemberRow>
        )}
      </SubList>
      {moving && (
        <TransferDialog
          member={moving.member}
          kind={kind}
          destinations={moving.isComingIn ? own : others}
          onClose={() => setMoving(undefined)}
        />
      )}
    </>
  );
}

function Whitelist({ kind: listed, id }: RosterProps) {
  const kind = groupKindOf(listed);
  const mayEdit = usePrivilege('editFactions');
  const [staying, setStaying] = useState<Member[]>([]);
  const setListed = useWrite('character', {
    mutationFn: ({ member, isListed }: { member: Member; isListed: boolean }) =>
      write<{ staying: Member[] }>('POST', '/admin/whitelists', {
        character: Number(member.id),
        kind,
        uniqueID: id,
        isListed,
      }),
    onSuccess(reply, { member, isListed }) {
      toast(`${member.name} is ${isListed ? 'on' : 'off'} the whitelist.`);
      setStaying(reply.staying);
    },
    onError: toastError,
  });
  return (
    <>
      <StillPlayable members={staying} kind={kind} id={id} onChange={setStaying} />
      <SubList<Member>
        label="Whitelist"
        source={{ ...CHARACTERS, params: { kind, uniqueID: id, filter: 'whitelisted' } }}
        empty="Nobody is whitelisted."
        lead={
          kind === 'faction'
            ? 'A faction’s whitelist covers all of a player’s characters. For a player without one, see Accounts.'
            : undefined
        }
        action={
          mayEdit && (
            <PickerButton<Member>
              title="Whitelist a character"
              source={CHARACTERS}
              onPick={(member) => setListed.mutate({ member, isListed: true })}
            >
              Whitelist someone
            </PickerButton>
          )
        }
      >
        {(member) => (
          <MemberRow member={member}>
            {mayEdit && (
              <Button
                data-row
                aria-label={`Remove ${member.name}`}
                onClick={() => setListed.mutate({ member, isListed: false })}
              >
                Remove
              </Button>
            )}
          </MemberRow>
        )}
      </SubList>
    </>
  );
}

interface StillPlayableProps {
  members: Member[];
  kind: GroupKind;
  id: string;
  onChange(members: Member[]): void;
}

/** Those whom the last removal from the whitelist has left in the group. */
function StillPlayable({ members, kind, id, onChange }: StillPlayableProps) {
  const others = useOtherGroups(kind, id);
  const [moving, setMoving] = useState<Member>();
  return (
    <div role="status" className="grid shrink-0 gap-2 p-3 pb-0 empty:hidden">
      {members.map((member) => (
        <p key={member.id} className="card flex items-center gap-3 border-accent p-2.5">
          <span className="min-w-0 flex-1 wrap-anywhere">
            {member.name} stays in this {kind}, and can still be played.
          </span>
          {others.length > 0 && (
            <Button aria-label={`Transfer ${member.name}`} onClick={() => setMoving(member)}>
              Transfer
            </Button>
          )}
        </p>
      ))}
      {moving && (
        <TransferDialog
          member={moving}
          kind={kind}
          destinations={others}
          onTransferred={() => onChange(members.filter((member) => member !== moving))}
          onClose={() => setMoving(undefined)}
        />
      )}
    </div>
  );
}

function MemberRow({ member, isUnlisted, children }: { member: Member; isUnlisted?: boolean; children: ReactNode }) {
  return (
    <div className={ROW_CLASSES}>
      <RowContent row={member}>
        <span className="flex shrink-0 items-end gap-0.5 empty:hidden max-sm:flex-col sm:gap-2">
          {member.isOnline && <Tag tone="good">Online</Tag>}
          {isUnlisted && <Tag>Not whitelisted</Tag>}
        </span>
        {children}
      </RowContent>
    </div>
  );
}

export function FactionClasses({ id }: { id: string }) {
  const [, navigate] = useLocation();
  return (
    <SubList
      label="Classes"
      source={listOf('classes', id)}
      empty="It has no classes."
      action={<AddButton onClick={() => navigate(adminHref('classes', { filter: id, new: '' }))}>New class</AddButton>}
    >
      {(row) => <LinkRow row={row} href={adminHref('classes', { filter: id, id: row.id })} />}
    </SubList>
  );
}
