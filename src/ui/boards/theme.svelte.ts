import { MediaQuery } from 'svelte/reactivity';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');
const probe = document.documentElement.appendChild(document.createElement('i'));

/** A design token as a plain colour, for a canvas. An effect that calls this follows the theme. */
export function tokenColour(token: string): string {
  void prefersDark.current;
  probe.style.color = `var(--${token})`;
  return getComputedStyle(probe).color;
}
