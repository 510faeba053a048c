import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import { SETTINGS_ID } from '../../../../src/core/world/settings.ts';
import type { DefinitionKind } from '../kind.ts';

export const settingsKind: DefinitionKind<FieldsOf<'settings'>> = {
  list: () => [withEnglish({ id: SETTINGS_ID, name: listText.settings() })],

  read: ({ model }) => ({ fields: model.tables.settings.get(SETTINGS_ID)?.fields ?? {}, coded: model.settings.coded }),

  save({ parts: { model, storage }, warn }, fields) {
    const { config } = model.settings;
    const before = { ...config };
    model.put('settings', { id: SETTINGS_ID, fields });
    const trunks = model.tables.container
      .all()
      .filter(({ kind, model: key = '' }) => kind === 'vehicle' && storage.given(key));
    if (trunks.length > 0 && (before.trunkInvW !== config.trunkInvW || before.trunkInvH !== config.trunkInvH)) {
      warn(editText.trunksStay({ trunks: trunks.length }));
    }
  },
};
