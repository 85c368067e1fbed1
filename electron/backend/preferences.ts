import type { Preferences } from '../../src/contract/preferences.ts';
import { preferencesSchema } from '../../src/contract/schemas/game.ts';
import type { Library } from './library/library.ts';

export function preferencesIn(library: Library): Preferences {
  return preferencesSchema.parse(JSON.parse(library.recall('preferences') ?? '{}'));
}

/** Leaves the others as they are stored, which another window may have changed. */
export function changePreferences(library: Library, changes: Partial<Preferences>): void {
  library.store.write(() =>
    library.remember('preferences', JSON.stringify({ ...preferencesIn(library), ...changes })),
  );
}
