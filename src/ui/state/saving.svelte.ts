import { Saver, type SaveState } from './saver.ts';

class Saving {
  state = $state.raw<SaveState>({ status: 'saved' });
  readonly saver = new Saver((state) => (this.state = state));
}

export const saving = new Saving();
