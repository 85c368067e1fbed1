import { tokenColour } from '../../../boards/theme.svelte.ts';

const TOKENS = [
  'accent',
  'accent-wash',
  'bad',
  'failed-wash',
  'good',
  'note',
  'ink',
  'ink-soft',
  'edge',
  'surface',
] as const;

export type Palette = Record<(typeof TOKENS)[number], string>;

export function treePalette(): Palette {
  return Object.fromEntries(TOKENS.map((token) => [token, tokenColour(token)])) as Palette;
}
