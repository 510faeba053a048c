import { imageIDsIn } from '../../core/images/image-id.ts';
import type { Entry } from '../report/report.ts';
import type { DefinitionToExport } from './port.ts';

/** Only the server that an image was uploaded to has it. */
export function noteUploadedImages({ uniqueID, fields, hasUploadedImage }: DefinitionToExport, entry: Entry): void {
  const advice = 'Download it from the console’s Images page, put it among the game’s materials, and name it there.';
  if (hasUploadedImage)
    entry.note(
      'changed',
      undefined,
      `The picture of "${uniqueID}" is an uploaded image, which is not exported.`,
      advice,
    );
  for (const [field, value] of Object.entries(fields)) {
    if (imageIDsIn(value).length === 0) continue;
    entry.note(
      'hand',
      undefined,
      `${field} of "${uniqueID}" names an uploaded image, which the game cannot load.`,
      advice,
    );
  }
}
