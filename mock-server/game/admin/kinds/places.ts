import { requirePlace } from '../../../../src/core/actions/travel.ts';
import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import type { Row } from '../../../../src/core/protocol/admin.ts';
import type { PlaceRecord } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { createPlace } from '../../places/places.ts';
import type { DefinitionKind } from '../kind.ts';
import { dataAndCode } from '../kind.ts';
import { dismantle, updateContainer } from './containers.ts';

export function placeRow({ tables }: Model, { id, name, icon }: PlaceRecord): Row {
  return withEnglish({ id, name, icon, note: listText.place({ things: tables.container.group(id).length - 1 }) });
}

export const placeKind: DefinitionKind<FieldsOf<'places'>> = {
  list: ({ model }) => model.tables.place.all().map((place) => placeRow(model, place)),

  read({ model }, id) {
    const { name, desc, icon, position } = model.tables.place.get(id) ?? {};
    return name === undefined ? undefined : dataAndCode({ name, desc, icon, position });
  },

  needs: ({ model }, id) => [model.tables.place.get(id)?.ground ?? []].flat(),

  save({ parts: { model }, id }, fields) {
    const place = { desc: '', icon: 'position-marker', ...fields, id };
    const ground = model.tables.place.get(id)?.ground;
    if (ground === undefined) createPlace(model, place);
    else model.put('place', { ...place, ground });
  },

  remove(edit, heirID) {
    const { parts, id, warn } = edit;
    const { model } = parts;
    const { tables } = model;
    if (tables.place.all().length === 1) refuse('lastOne', { what: noun.place() });
    dismantle(edit, requirePlace(model, id).ground);
    model.delete('place', id);

    const containers = tables.container.group(id);
    const characters = tables.character.all().filter(({ placeID }) => placeID === id);
    if (containers.length + characters.length === 0) return;
    const occupants = { characters: characters.length, things: containers.length };
    const heir = tables.place.get(heirID ?? '') ?? refuse('needsHeir', { what: editText.occupants(occupants) });
    for (const container of containers) updateContainer(model, container, { placeID: heir.id });
    for (const character of characters) model.put('character', { ...character, placeID: heir.id });
    warn(editText.moveToPlace({ ...occupants, heir: heir.name }));
  },
};
