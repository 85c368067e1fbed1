import { isSameData } from '../../base/patch.ts';
import { DEFAULT_PREFERENCES, type Preferences } from '../../contract/preferences.ts';
import { api } from './backend.ts';
import { saving } from './saving.svelte.ts';

class PreferenceStore {
  current = $state.raw<Preferences>(DEFAULT_PREFERENCES);
  private unsaved: Partial<Preferences> = {};

  change(changes: Partial<Preferences>): void {
    const unsaved = { ...this.unsaved, ...changes };
    this.unsaved = unsaved;
    this.current = { ...this.current, ...changes };
    saving.saver.save('preferences', async () => {
      await api.changePreferences(unsaved);
      if (this.unsaved === unsaved) this.unsaved = {};
    });
  }

  follow(stored: Preferences): void {
    const latest = { ...stored, ...this.unsaved };
    if (!isSameData(latest, this.current)) this.current = latest;
  }
}

export const preferences = new PreferenceStore();
