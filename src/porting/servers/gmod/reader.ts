import { counted } from '../../../core/text/counted.ts';
import type { OfferedFile } from '../../files/drop.ts';
import { DIALECTS } from '../../frameworks/index.ts';
import { FRAMEWORK_TITLES } from '../../schema.ts';
import type { ServerReader } from '../server-reader.ts';
import { chooseSchema, fullName, type StoredSchema } from './choose-schema.ts';
import { definitionFiles } from './definition-files.ts';
import { findGamemodes } from './gamemode-folders.ts';
import { readSnapshot } from './read-snapshot.ts';
import { PICTURE, wants } from './wanted-paths.ts';

/** Helix, NutScript, Lilia and Parallax. */
export const gmodReader: ServerReader = {
  async find({ files: offered, database }, options) {
    const files = offered.filter(({ path }) => wants(path));
    const folders = await findGamemodes(files);
    const choice = await chooseSchema(database, folders, options.schema);
    if (!choice) return undefined;

    const { layout, folder } = choice.chosen;
    const framework = folders.find(({ name, isSchema }) => name === (folder?.base ?? layout.framework) && !isSchema);
    const lua = [...(framework?.files ?? []), ...(folder?.files ?? [])];
    return {
      title: titleOf(choice.chosen),
      schemas: [choice.chosen, ...choice.others].map((schema) => ({
        id: fullName(schema),
        title: shortTitleOf(schema),
      })),
      definitionFiles: folder ? await definitionFiles(DIALECTS[layout.framework], folder, framework) : [],
      imageFiles: picturesIn(files, folder?.name),
      readSnapshot: (schema, onRows) => readSnapshot({ files, database, choice, lua }, schema, onRows),
    };
  },
};

function shortTitleOf({ layout, name, characters }: StoredSchema): string {
  return `${name} (${FRAMEWORK_TITLES[layout.framework]}, ${counted(characters, 'character')})`;
}

function titleOf({ layout, name, folder }: StoredSchema): string {
  const framework = FRAMEWORK_TITLES[layout.framework];
  if (name === '') return framework;
  const title = `${framework}, with the schema ${name}`;
  if (!folder) return `${title}, whose folder was not found`;
  return folder.name === name || folder.name === '' ? title : `${title}, from the folder ${folder.name}`;
}

/** The schema's own come first, and then those in a folder that is named for items or icons. */
function picturesIn(files: OfferedFile[], schema: string | undefined): OfferedFile[] {
  const rankOf = (path: string) => {
    const isOwn = path.toLowerCase().includes(`gamemodes/${schema}/`);
    return (isOwn ? 0 : 2) + (/materials\/.*(item|icon|inv)/i.test(path) ? 0 : 1);
  };
  const ranked = files.filter(({ path }) => PICTURE.test(path)).map((file) => ({ file, rank: rankOf(file.path) }));
  return ranked.sort((a, b) => a.rank - b.rank || (a.file.path < b.file.path ? -1 : 1)).map(({ file }) => file);
}
