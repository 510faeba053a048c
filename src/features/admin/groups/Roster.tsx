import type { ReactNode } from 'react';
import { useState } from 'react';
import { useLocation } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { change } from '../../../client/queries.ts';
import type { Kind } from '../../../core/admin/schemas.ts';
import type { GroupKind } from '../../../core/factions/definition.ts';
import type { Member } from '../../../core/protocol/admin.ts';
import { Button } from '../../../ui/Button.tsx';
import { Confirm } from '../../../ui/Confirm.tsx';
import { SelectField } from '../../../ui/Form.tsx';
import { Tag } from '../../../ui/Tag.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { changeAndTell, listOf, useOptions } from '../data.ts';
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

  async function transfer({ uniqueID }: Record<string, string>) {
    await change('/admin/transfers', { character: Number(moving?.member.id), kind, uniqueID });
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
  function setListed({ id: character, name }: Member, isListed: boolean) {
    const done = `${name} is ${isListed ? 'on' : 'off'} the whitelist.`;
    changeAndTell(done, '/admin/whitelists', { character: Number(character), kind, uniqueID: id, isListed });
  }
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
            onPick={(member) => setListed(member, true)}
          >
            Whitelist someone
          </PickerButton>
        )
      }
    >
      {(member) => (
        <MemberRow member={member}>
          {mayEdit && (
            <Button data-row aria-label={`Remove ${member.name}`} onClick={() => setListed(member, false)}>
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
