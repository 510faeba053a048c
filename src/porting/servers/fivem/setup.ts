import type { Database } from '../../databases/database.ts';
import type { ServerFiles } from '../server-reader.ts';
import {
  byLikelihood,
  findResources,
  isSetAside,
  isStarted,
  QB_HELPERS,
  type Resource,
  type ResourceKind,
  serverFolderOf,
} from './resources.ts';
import { readServerConfig, type ServerConfig } from './server-config.ts';

/** QBCore and Qbox have the same tables. */
export type Host = 'esx' | 'qb' | 'ox_core';

export const HOST_TITLES: Record<Host, string> = { esx: 'ESX', qb: 'QBCore or Qbox', ox_core: 'ox_core' };

/** What a server runs. */
export interface Setup {
  host: Host;
  /** Those that the database has characters of too. */
  otherHosts: Host[];
  isQbox: boolean;
  /** `esx` is the one that ESX has built in. */
  inventory: 'ox' | 'qb' | 'esx';
  core?: Resource;
  inventoryResource?: Resource;
  /** Those of `QB_HELPERS` that it runs. */
  helpers: Resource[];
  config: ServerConfig;
}

const HOSTS: { host: Host; table: string; columns: string[]; cores: ResourceKind[] }[] = [
  { host: 'qb', table: 'players', columns: ['citizenid'], cores: ['qbx_core', 'qb-core'] },
  { host: 'ox_core', table: 'characters', columns: ['charid', 'userid'], cores: ['ox_core'] },
  { host: 'esx', table: 'users', columns: ['identifier'], cores: ['es_extended'] },
];

const QB_TABLES = ['inventories', 'stashitems', 'trunkitems', 'gloveboxitems'];

export function hasColumns(database: Database, table: string, ...columns: string[]): boolean {
  const present = database.tables.get(table);
  return present !== undefined && columns.every((column) => present.includes(column));
}

/** Undefined if the database has no framework's characters. `choice` names a host, for one that has several's. */
export async function findSetup({ files, database }: ServerFiles, choice?: string): Promise<Setup | undefined> {
  const candidates = HOSTS.filter(({ table, columns }) => hasColumns(database, table, ...columns));
  if (candidates.length === 0) return undefined;

  const everywhere = byLikelihood(findResources(files));
  const folder = everywhere[0] ? serverFolderOf(everywhere[0]) : folderOfConfig(files);
  const config = await readServerConfig(files, folder, everywhere);
  const resources = byLikelihood(
    everywhere.filter((resource) => resource.folder.startsWith(folder)),
    config.started,
  );
  const best = (...kinds: ResourceKind[]) => resources.find(({ kind }) => kinds.includes(kind));
  const standing = (resource?: Resource) => standingOf(resource, config);

  const ranked = [];
  for (const candidate of candidates) {
    const hasCharacters = await hasRows(database, candidate.table);
    const signs = [candidate.host === choice, hasCharacters];
    const score = signs.reduce((sum, sign) => (sum + Number(sign)) * 10, 0) + standing(best(...candidate.cores));
    ranked.push({ ...candidate, score, hasCharacters });
  }
  const { host, cores } = ranked.reduce((a, b) => (b.score > a.score ? b : a));
  const core = best(...cores);
  const isQbox = host === 'qb' && (core ? core.kind === 'qbx_core' : database.tables.has('player_groups'));

  const [ox, qb] = [best('ox_inventory'), best('qb-inventory')];
  const lead = standing(ox) - (host === 'qb' ? standing(qb) : 0);
  const other = host === 'qb' ? 'qb' : 'esx';
  const isOx = host === 'ox_core' || (await usesOx(database, host, lead, isQbox));
  const inventoryResource = isOx ? ox : host === 'qb' ? qb : undefined;
  const otherHosts = ranked.filter((one) => one.hasCharacters && one.host !== host).map((one) => one.host);
  const helpers = QB_HELPERS.flatMap((kind) => best(kind) ?? []).filter((helper) => standing(helper) > 0);
  return { host, helpers, otherHosts, isQbox, inventory: isOx ? 'ox' : other, core, inventoryResource, config };
}

export function titleOf({ host, isQbox, inventory, inventoryResource }: Setup): string {
  const framework = { esx: 'ESX', qb: isQbox ? 'Qbox' : 'QBCore', ox_core: 'ox_core' }[host];
  if (inventory === 'esx') return framework;
  const fork = /(ps|lj)-inventory/.exec(inventoryResource?.name ?? '')?.[0];
  return `${inventory === 'ox' ? 'ox_inventory' : (fork ?? 'qb-inventory')} on ${framework}`;
}

/** How sure it is that the server runs it, from 0 to 2. */
function standingOf(resource: Resource | undefined, { started }: ServerConfig): number {
  if (!resource) return 0;
  const state = isStarted(resource, started);
  if (state !== undefined) return state ? 2 : 0;
  return isSetAside(resource) ? 0 : 1;
}

function folderOfConfig(files: ServerFiles['files']): string {
  const paths = files.map(({ path }) => path).filter((path) => /(^|\/)server\.cfg$/i.test(path));
  return paths.sort((a, b) => a.length - b.length)[0]?.slice(0, -'server.cfg'.length) ?? '';
}

/** The resources decide, or else how the pockets are written, or else the tables. */
async function usesOx(database: Database, host: Host, lead: number, isQbox: boolean): Promise<boolean> {
  const hasOxTable = hasColumns(database, 'ox_inventory', 'name', 'data');
  const hasQbTables = host === 'qb' && QB_TABLES.some((table) => database.tables.has(table));
  if (lead > 0 && (hasOxTable || !hasQbTables)) return true;
  if (lead < 0 && (hasQbTables || !hasOxTable)) return false;
  if (host === 'esx' && hasOxTable) return true;
  if (host === 'qb' && hasOxTable !== hasQbTables) return hasOxTable;
  const votes = await votesForOx(database, host === 'qb' ? 'players' : 'users');
  return votes === 0 ? hasOxTable || isQbox : votes > 0;
}

async function votesForOx(database: Database, table: string): Promise<number> {
  let votes = 0;
  for await (const rows of database.rows(table, ['inventory'])) {
    for (const row of rows) {
      const text = String(row.inventory ?? '');
      if (text.includes('"slot"')) votes += text.includes('"amount"') && text.includes('"info"') ? -1 : 1;
    }
  }
  return votes;
}

export async function hasRows(database: Database, table: string): Promise<boolean> {
  for await (const rows of database.rows(table, database.tables.get(table)?.slice(0, 1) ?? [])) {
    if (rows.length > 0) return true;
  }
  return false;
}
