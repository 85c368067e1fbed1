/** Okabe and Ito's hues, lightened so that a dark number reads on each, then four more. */
const FIRST_COLOURS = [
  '#f5b84a',
  '#7cc4f0',
  '#5fcca6',
  '#e59cc4',
  '#f3e96b',
  '#f08f5e',
  '#a9a3f2',
  '#b9d67a',
  '#c9b29b',
  '#8fdde0',
];

/** The ink for a number that sits on a fill, in either theme. */
export const ON_FILL = '#1d1e22';

/** How a colour, numbered from 1, is painted. Later ones go round the hues by the golden angle. */
export function fillOf(colour: number): string {
  return (
    FIRST_COLOURS[colour - 1] ??
    `hsl(${Math.round(colour * 137.508) % 360} 62% ${66 + (colour % 3) * 7}%)`
  );
}
