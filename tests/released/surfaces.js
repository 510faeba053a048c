import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lostTypes } from './compare-types.js';
import { lostHelp, readHelp } from './help.js';
import { lostOpenApi, readOpenApi } from './openapi.js';
import { readTypes } from './read-types.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const cliIn = (folder) => join(folder, manifestIn(folder).bin.quartermaster);

/** One shape a line, which keeps the file short and its differences readable. */
function printShapes(shapes) {
  const lines = Object.entries(shapes).map(([name, shape]) => `${JSON.stringify(name)}: ${JSON.stringify(shape)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** What a release offers to programs. `read` takes the absolute path of a built package. */
export const SURFACES = {
  types: {
    file: 'types.json',
    read: (folder) => readTypes(join(folder, manifestIn(folder).exports['.'].types)),
    lost: lostTypes,
    parse: JSON.parse,
    print: printShapes,
  },
  help: { file: 'help.txt', read: (folder) => readHelp(cliIn(folder)), lost: lostHelp, parse: String, print: String },
  openapi: {
    file: 'openapi.json',
    read: (folder) => readOpenApi(cliIn(folder)),
    lost: lostOpenApi,
    parse: JSON.parse,
    print: (document) => `${JSON.stringify(document, null, 1)}\n`,
  },
};

const snapshotFile = ({ file }) => new URL(`../fixtures/released/${file}`, import.meta.url);

export const readSnapshot = (surface) => surface.parse(readFileSync(snapshotFile(surface), 'utf8'));
export const writeSnapshot = (surface, value) => writeFileSync(snapshotFile(surface), surface.print(value));
