import { Database, DatabaseZap } from 'lucide-react';
import { UPLOAD_LIMITS } from '../../../core/protocol/import-job.ts';
import { DATABASE_LIMITS } from '../../../porting/databases/limits.ts';
import type { PickedFile } from '../../../porting/jobs.ts';
import { LIMITS, megabytes } from '../../../porting/limits.ts';
import { isWantedInServer } from '../../../porting/servers/wanted-files.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { FileDrop } from '../porting/FileDrop.tsx';

export const DATABASE_TYPES = '.db,.sqlite,.sqlite3,.sql,.gz,.zip';

const LIMITS_TEXT = `Up to ${megabytes(UPLOAD_LIMITS.bytes)} of players’ data, which is over a million items, from a zip of up to ${megabytes(LIMITS.zipBytes)}. For more, or for a live MySQL, use import-world on the command line.`;

export function ServerDrop({ onPick }: { onPick(files: PickedFile[]): void }) {
  return (
    <FileDrop
      label="Drop a server"
      icon={DatabaseZap}
      title="Drop your server’s folder here"
      accept={`${DATABASE_TYPES},.json`}
      limits={LIMITS_TEXT}
      wants={isWantedInServer}
      onPick={onPick}
    >
      That is <code>garrysmod</code> for Helix, NutScript, Lilia or Parallax, or the one with <code>resources</code> in
      it for FiveM. A zip, a database or a snapshot will do too. It is read in this browser, addresses and other
      personal columns stay behind, and you see a preview before anything changes.
    </FileDrop>
  );
}

export function DatabaseDrop({ onPick }: { onPick(database: PickedFile): void }) {
  function take([database, ...others]: PickedFile[]) {
    if (database && others.length === 0) onPick(database);
    else toast('Choose one file: a SQL dump, or a SQLite database.', 'error');
  }
  return (
    <FileDrop
      label="Drop a database"
      icon={Database}
      title="Now drop its database"
      accept={DATABASE_TYPES}
      limits={`A dump of any size, or a SQLite file of up to ${megabytes(DATABASE_LIMITS.browserSqliteBytes)}. Either may be zipped.`}
      oneFile="Choose a database…"
      onPick={take}
    >
      The folder has no <code>sv.db</code>, nor a single dump at its top. FiveM keeps its players in MySQL, so export
      that as SQL with HeidiSQL, phpMyAdmin or mysqldump. The dump is read, and never executed.
    </FileDrop>
  );
}
