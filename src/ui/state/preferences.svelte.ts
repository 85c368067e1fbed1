import { DEFAULT_PREFERENCES, type Preferences } from '../../contract/preferences.ts';
import { api } from './backend.ts';
import { saving } from './saving.svelte.ts';

class PreferenceStore {
  current = $state.raw<Preferences>(DEFAULT_PREFERENCES);

  change(changes: Partial<Preferences>): void {
    const changed = { ...this.current, ...changes };
    this.current = changed;
    saving.saver.save('preferences', () => api.savePreferences(changed));
  }
}

export const preferences = new PreferenceStore();
