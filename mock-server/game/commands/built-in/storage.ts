import { MAX_PASSWORD_LENGTH } from '../../../../src/core/actions/containers.ts';
import { openPanel, panelRecordsOf } from '../../../../src/core/inventory/panels.ts';
import { argumentText } from '../../../../src/core/messages/english/arguments.ts';
import { commandDesc } from '../../../../src/core/messages/english/command-descs.ts';
import { commandText } from '../../../../src/core/messages/english/commands.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import { characterOf, type Player } from '../../../../src/core/people/player.ts';
import { gameDecides, requireFreeToRoam } from '../../../../src/core/people/reach.ts';
import type { ContainerRecord } from '../../../../src/core/state/records.ts';
import { hashPassword } from '../../kernel/secrets.ts';
import type { CommandArgument, CommandDefinition } from '../definition.ts';
import { ADMIN, type CommandParts, type Step, sender, slowBuiltIn } from './define.ts';

type Kind = 'container' | 'vehicle';
type Values = { container?: string; vehicle?: string; password?: string };

export function storageCommands({ kernel, model }: CommandParts): Record<string, CommandDefinition> {
  function around(client: Player | undefined, kind: Kind): ContainerRecord[] {
    // Only staff's commands name a container. Anyone can ask what /trunk would take.
    if (kind === 'vehicle' && gameDecides(model)) return [];
    return model.tables.container.group(client?.getChar()?.placeID ?? '').filter((each) => each.kind === kind);
  }

  const argumentFor = (kind: Kind): CommandArgument => ({
    name: kind,
    type: 'table',
    optional: true,
    rest: true,
    options: (client) => around(client, kind).map(({ id, name }) => ({ value: String(id), label: name })),
  });

  /** There is no looking at things here, so it is the one named, or the only one, or the one opened last. */
  function meant(client: Player | undefined, kind: Kind, id: string | undefined): ContainerRecord {
    const candidates = around(client, kind);
    const openIDs = panelRecordsOf(sender(client)).map(({ invID }) => invID);
    const lastOpened = openIDs
      .reverse()
      .flatMap((invID) => candidates.filter((candidate) => candidate.id === invID))[0];
    const found =
      id === undefined
        ? (candidates.length === 1 && candidates[0]) || lastOpened
        : candidates.find((each) => String(each.id) === id);
    if (found) return found;
    const names = candidates.map(({ name }) => name);
    return deny(names.length > 0 ? commandText.sayWhich({ kind, names }) : commandText.noneHere({ kind }));
  }

  async function setPassword({ container, password }: Values, client: Player | undefined): Promise<Step> {
    const { id, name } = meant(client, 'container', container);
    if (password === '' || (password?.length ?? 0) > MAX_PASSWORD_LENGTH) {
      refuse('badArgument', {
        name: 'password',
        expected: argumentText.longBetween({ min: 1, max: MAX_PASSWORD_LENGTH }),
      });
    }
    const hash = password === undefined ? undefined : await hashPassword(password);
    const run = () => {
      model.put('container', {
        ...(model.tables.container.get(id) ?? refuse('outOfReach')),
        locked: hash !== undefined,
      });
      if (hash === undefined) model.delete('lock', id);
      else model.put('lock', { id, hash });
      return hash === undefined ? commandText.unlocked({ name }) : commandText.locked({ name });
    };
    return { needs: [], run };
  }

  return {
    trunk: slowBuiltIn<Values>(
      kernel,
      { desc: commandDesc.trunk(), needsPlaces: true, arguments: [argumentFor('vehicle')] },
      ({ vehicle }, client) => {
        requireFreeToRoam(model);
        const { id, name, placeID } = meant(client, 'vehicle', vehicle);
        const open = () => {
          requireFreeToRoam(model);
          const character = characterOf(sender(client));
          if (!character.isAlive) refuse('dead');
          if (character.placeID !== placeID) refuse('outOfReach');
          openPanel(sender(client), id);
          return commandText.opened({ name });
        };
        return { needs: [id], run: open };
      },
    ),
    storagepasswordchange: slowBuiltIn<Values>(
      kernel,
      {
        ...ADMIN,
        alias: 'storagelock',
        desc: commandDesc.storagepasswordchange(),
        arguments: [{ name: 'password', secret: true }, argumentFor('container')],
      },
      setPassword,
    ),
    storagepasswordremove: slowBuiltIn<Values>(
      kernel,
      { ...ADMIN, desc: commandDesc.storagepasswordremove(), arguments: [argumentFor('container')] },
      setPassword,
    ),
  };
}
