import { resolve } from 'node:path';
import { namesMember } from '../backend/files.ts';
import { DEFAULT_LIBRARY } from '../backend/paths.ts';

const LIBRARY_FLAG = '--library=';

export interface Launch {
  library: string;
  files: string[];
}

/** Other flags are Chromium's. Unless the app is packaged, its own folder comes before the files. */
export function launchOf(args: string[]): Launch {
  const library = args.findLast((arg) => arg.startsWith(LIBRARY_FLAG))?.slice(LIBRARY_FLAG.length);
  return {
    library: resolve(library ?? DEFAULT_LIBRARY),
    files: args
      .filter((arg) => !arg.startsWith('-'))
      .slice(process.defaultApp ? 1 : 0)
      .map((file) => (namesMember(file) ? file : resolve(file))),
  };
}
