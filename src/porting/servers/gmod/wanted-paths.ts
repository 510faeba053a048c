/** The folders that a server lies in can have any names. */
const ABOVE_GAME = /^(.*\/)?garrysmod\//;
/** The game's own gamemodes. */
const STOCK_GAMEMODE = /(^|\/)gamemodes\/(base|sandbox|terrortown)\//;
/** Where a server keeps its gigabytes. */
const BULK =
  /(^|\/)(models|sounds?|maps|particles|cache|steam_cache|downloads?|workshop|bin|sourceengine|platform|lua|logs|html)\//;
/** Inside a gamemode's code a folder can have any name. */
const CODE_FOLDER = /(^|\/)(schema|gamemode|plugins|modules|preload|overrides)\//;
/** The deepest that is read is `<gamemode>/maps/<map>/`. */
const IN_DATA = /(?:^|\/)data\/(?!(?:.*\/)?(?:gamemodes|addons|materials)\/)(.*)$/;
const DATA_FOLDER = /^((helix|nutscript|lilia)\/(?!logs\/)([^/]+\/){0,2}|([^/]+\/(maps\/([^/]+\/)?)?)?)$/;
const DATA_FILE =
  /^(config|containers|storage|vendors?|saveitems|persistence|world_items|module_containers)\.(txt|json)$/;

export const PICTURE = /(^|\/)materials\/.*\.(png|jpe?g)$/i;

/** See `isWantedInServer`. */
export function wants(given: string): boolean {
  const path = given.toLowerCase().replace(ABOVE_GAME, '');
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const name = path.slice(folder.length);
  if (STOCK_GAMEMODE.test(folder)) return false;

  const inData = CODE_FOLDER.test(folder) ? undefined : IN_DATA.exec(folder)?.[1];
  if (inData !== undefined) return DATA_FOLDER.test(inData) && (name === '' || DATA_FILE.test(name));
  if (BULK.test(folder.slice(0, CODE_FOLDER.exec(folder)?.index))) return false;
  return name === '' || name === 'sv.db' || name.endsWith('.lua') || PICTURE.test(path);
}
