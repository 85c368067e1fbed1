import { fillOf } from '../../../kinds/colouring/fills.ts';
import { tokenColour } from '../../boards/theme.svelte.ts';

const TOKENS = 6;

/** The colour of a comparison's setting, the same in every chart. */
export function seriesColour(index: number): string {
  return index < TOKENS ? tokenColour(`series-${index + 1}`) : fillOf(index - TOKENS + 1);
}
