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
import { Confirm } from '../../../ui/Confirm.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { toast, toastError } from '../../../ui/Toasts.tsx';
import { listOf, useOptions } from '../data.ts';
import type { Tab } from '../editing/kind-view.ts';
import { choicesOf, Options } from '../form/fields.tsx';
import { AddButton } from '../form/list-fields.tsx';
import { CHARACTERS } from '../lists/CharacterName.tsx';
import { PickerButton } from '../lists/Picker.tsx';
import { ROW_CLASSES, RowContent } from '../lists/RowContent.tsx';
import { LinkRow, SubList } from '../lists/SubList.tsx';
import { adminHref } from '../url-params.ts';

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
  const [moving, setMoving] = useState<{ member: Member; to?: string }>();
  const faction = classes.find((each) => each.id === id)?.faction;
  const groups = kind === 'faction' ? factions : classes.filter((each) => each.faction === faction);
  const candidates =
    kind === 'faction' ? CHARACTERS : { ...CHARACTERS, params: { kind: 'faction', uniqueID: faction } };
  const mayEdit = usePrivilege('editFactions');

  const transferring = useWrite('character', {
    mutationFn: (uniqueID?: string) =>
      write('POST', '/admin/transfers', { character: Number(moving?.member.id), kind, uniqueID }),
  });

  async function transfer({ uniqueID }: Record<string, string>) {
    await transferring.mutateAsync(uniqueID);
    toast(`${moving?.member.name} is transferred.`);
    setMoving(undefined);
  }

  return (
    <>
      <SubList<Member>
        label="Members"
        source={{ ...CHARACTERS, params: { kind, uniqueID: id } }}
        empty="It has no members."
        action={
          mayEdit && (
            <PickerButton<Member>
              title="Transfer a character here"
              source={candidates}
              onPick={(member) => setMoving({ member, to: id })}
            >
              Transfer in
            </PickerButton>
          )
        }
      >
        {(member) => (
          <MemberRow member={member}>
            {mayEdit && groups.length > 1 && (
              <Button data-row aria-label={`Transfer ${member.name}`} onClick={() => setMoving({ member })}>
                Transfer
              </Button>
            )}
          </MemberRow>
        )}
      </SubList>
      {moving && (
        <Confirm
          title={`Transfer ${moving.member.name}`}
          verb="Transfer"
          onConfirm={transfer}
          onClose={() => setMoving(undefined)}
        >
          <SelectField label="To" name="uniqueID">
            <Options
              choices={choicesOf(groups.filter((group) => (moving.to ? group.id === moving.to : group.id !== id)))}
            />
          </SelectField>
          <p className="text-xs text-muted">They respawn, and keep their money and items. Limits do not apply.</p>
        </Confirm>
      )}
    </>
  );
}

function Whitelist({ kind: listed, id }: RosterProps) {
  const kind = groupKindOf(listed);
  const mayEdit = usePrivilege('editFactions');
  const setListed = useWrite('character', {
    mutationFn: ({ member, isListed }: { member: Member; isListed: boolean }) =>
      write('POST', '/admin/whitelists', { character: Number(member.id), kind, uniqueID: id, isListed }),
    onSuccess: (_reply, { member, isListed }) => toast(`${member.name} is ${isListed ? 'on' : 'off'} the whitelist.`),
    onError: toastError,
  });
  return (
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
  );
}

function MemberRow({ member, children }: { member: Member; children: ReactNode }) {
  return (
    <div className={ROW_CLASSES}>
      <RowContent row={member}>
        {member.isOnline && <Tag tone="good">Online</Tag>}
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
