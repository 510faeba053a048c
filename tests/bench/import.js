// Times `quartermaster import --json`, start-up included, on folders of 2,000 and of 20,000 definition files.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../support/cli.js';

const SIZES = [2000, 20_000];
const RUNS = 3;

const itemFile = (number) => `ITEM.name = "Drink number ${number}"
ITEM.description = "Brewed in the year " .. (1900 + ${number % 100}) .. ", and kept cold ever since."
ITEM.model = Model(string.format("models/frost/bottle_%02d.mdl", ${number % 20}))
ITEM.width, ITEM.height = 1, ${1 + (number % 3)}
ITEM.price = ${number}
ITEM.iconCam = {pos = Vector(1, 2, 3), ang = Angle(0, 90, 0), fov = 4.5}

ITEM.functions.Pour = {
	OnRun = function(item)
		local client = item.player
		for _, other in ipairs(player.GetAll()) do
			if (other != client and other:GetPos():Distance(client:GetPos()) < 100) then
				other:SetHealth(math.min(other:Health() + item.warmth, other:GetMaxHealth()))
			end
		end
	end
}
`;

function medianSeconds(folder, size) {
  const times = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    const { stdout } = spawnSync(process.execPath, [CLI, 'import', folder, '--json'], { maxBuffer: 2 ** 29 });
    const seconds = (performance.now() - began) / 1000;
    const read = JSON.parse(stdout).items.filter(({ name }) => name.startsWith('Drink number')).length;
    if (read !== size) throw new Error(`${read} of ${size} items were read.`);
    return seconds;
  });
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
}

for (const size of SIZES) {
  const folder = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  try {
    cpSync(new URL('../fixtures/schemas/helix', import.meta.url), folder, { recursive: true });
    for (let number = 0; number < size; number++)
      writeFileSync(join(folder, `schema/items/drinks/sh_drink${number}.lua`), itemFile(number));
    console.log(`${size.toLocaleString('en')} files: ${medianSeconds(folder, size).toFixed(2)} s`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
