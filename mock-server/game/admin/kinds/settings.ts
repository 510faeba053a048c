import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { jsonEqual } from '../../../../src/core/data/json.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import { SETTINGS_ID } from '../../../../src/core/world/settings.ts';
import type { DefinitionKind } from '../kind.ts';
import type { AdminParts } from '../parts.ts';
import { refittingCharacters } from '../refitting-characters.ts';

/** Only an edit of these has to go through every character. */
const FITTING_FIELDS = ['pocketWidth', 'pocketHeight', 'pocketMaxWeight', 'equipmentSlots'] as const;

export const settingsKind: DefinitionKind<FieldsOf<'settings'>> = {
  list: () => [withEnglish({ id: SETTINGS_ID, name: listText.settings() })],

  read: ({ model }) => ({ fields: model.tables.settings.get(SETTINGS_ID)?.fields ?? {}, coded: model.settings.coded }),

  save: ({ parts, warn }, fields) => storeSettings(parts, fields, warn),
};

/** Inside an action: replaces the stored settings, and says what follows from that. */
export function storeSettings(
  { model, storage }: AdminParts,
  fields: FieldsOf<'settings'>,
  warn: (text: Message) => void,
): void {
  const { config } = model.settings;
  const before = { ...config };
  const old = model.tables.settings.get(SETTINGS_ID)?.fields;
  const store = () => model.put('settings', { id: SETTINGS_ID, fields });
  if (FITTING_FIELDS.every((field) => jsonEqual(old?.[field], fields[field]))) store();
  else refittingCharacters(model, warn, store);
  const trunks = model.tables.container
    .all()
    .filter(({ kind, model: key = '' }) => kind === 'vehicle' && storage.given(key));
  if (trunks.length > 0 && (before.trunkInvW !== config.trunkInvW || before.trunkInvH !== config.trunkInvH)) {
    warn(editText.trunksStay({ trunks: trunks.length }));
  }
  if (config.gameDecidesAccess && !before.gameDecidesAccess) warn(editText.gameDecides());
}
