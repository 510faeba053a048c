// `npm run gmod`: runs the stand-in on checkouts that are kept outside the project.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { bootSchema, findFramework, findSchema } from './measuring/checkouts.js';
import { describeControl, measurePort } from './measuring/compare.js';
import { bootBare, frameworkFacts } from './measuring/framework-facts.js';
import { nameListing } from './measuring/name-listing.js';
import { controlRow, describeBoot, portRow, TABLE_HEAD } from './measuring/printing.js';

const TARGETS = ['parallax', 'lilia', 'helix', 'nutscript'];

const asJSON = (value) => JSON.stringify(value, undefined, 1);

function setupFrom({ framework = [], garrysmod, seconds }) {
  return { frameworks: framework.map(findFramework), garrysmod, seconds: Number(seconds) };
}

function boot(checkout, options) {
  const snippets = { server: options.lua, client: options.lua };
  const result = bootSchema(findSchema(checkout), setupFrom(options), { snippets });
  console.log(options.json ? asJSON(result) : describeBoot(result));
  if (result.server.errors.length + result.client.errors.length > 0) process.exitCode = 1;
}

function ports(checkouts, options) {
  const setup = setupFrom(options);
  const isNamed = (target) => setup.frameworks.some(({ name }) => name === target);
  const targets = options.to ?? TARGETS.filter(isNamed);
  console.log(TABLE_HEAD);
  for (const checkout of checkouts) {
    const [label, schema] = [basename(resolve(checkout)), findSchema(checkout)];
    const unnamed = [schema.base, ...targets].find((name) => !isNamed(name));
    if (unnamed) throw new Error(`Name a checkout of ${unnamed} with --framework.`);

    const control = bootSchema(schema, setup, { listsDefinitions: true });
    const source = { schema, control, bare: bootBare(schema.base, setup) };
    const described = describeControl(source);
    console.log(controlRow(label, described));
    for (const target of targets) {
      const folder = resolve(options.out, label, target);
      mkdirSync(folder, { recursive: true });
      const port = measurePort(source, target, folder, setup);
      writeFileSync(join(folder, 'details.json'), asJSON({ schema: label, control: described, ...port }));
      console.log(portRow(label, port, described));
    }
  }
}

function defines(checkout, options) {
  const setup = setupFrom({ ...options, framework: [checkout] });
  const [framework] = setup.frameworks;
  console.log(options.listing ? nameListing(framework, setup) : asJSON(frameworkFacts(framework, setup)));
}

const program = new Command('npm run gmod --');
const command = (usage, description) =>
  program
    .command(usage)
    .description(description)
    .option('--garrysmod <checkout>', 'of Facepunch/garrysmod, for the standard library')
    .option('--seconds <limit>', 'for one realm’s boot', '60');

command('boot <gamemode>', 'Boots a gamemode as server and as client.')
  .option('--framework <checkouts...>', 'that it may derive from')
  .option('--lua <code>', 'to run in each realm after the boot')
  .option('--json', 'prints everything')
  .action(boot);
command('ports <schemas...>', 'Ports each schema to each target, and boots the ports.')
  .requiredOption('--framework <checkouts...>', 'the schemas’ own, and the targets')
  .requiredOption('--out <folder>', 'for the ports, each with a details.json beside it')
  .addOption(new Option('--to <targets...>', 'only these').choices(TARGETS))
  .action(ports);
command('defines <framework>', 'Prints what a framework defines in each realm, as JSON.')
  .option('--listing', 'prints only the names, as a file for src/porting/mapping/defined')
  .action(defines);

try {
  program.parse();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
