import { COMMAND_NAMES, COMMANDS, type CommandName } from '../../contract/commands.ts';

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey' | 'getModifierState'
>;

const isMac = (): boolean => /Mac/.test(navigator.platform);

const ARROWS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const NOT_LATIN = /(?!\p{Script=Latin})[\p{Letter}\p{Mark}]/u;
const PUNCTUATION_AT: Partial<Record<string, string>> = { Comma: ',', Period: '.' };

/**
 * The key's name in lower case. A letter of another script counts as what QWERTY has in its place.
 * Latin layouts go by what they type, as they move the letters about.
 */
export function keyOf({ key, code }: KeyPress): string {
  if (!NOT_LATIN.test(key)) return key.toLowerCase();
  const inItsPlace = /^Key([A-Z])$/.exec(code)?.[1] ?? PUNCTUATION_AT[code];
  return (inItsPlace ?? key).toLowerCase();
}

export function hasModifier({ ctrlKey, metaKey, altKey }: KeyPress): boolean {
  return ctrlKey || metaKey || altKey;
}

/** By the key's place, not its character: AZERTY needs Shift for digits, and Num Lock may be off. */
export function digitOf({ key, code }: KeyPress): number | undefined {
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1] ?? /^\d$/.exec(key)?.[0];
  return digit === undefined ? undefined : Number(digit);
}

export function arrowOf(press: KeyPress): [across: number, down: number] | undefined {
  return digitOf(press) === undefined ? ARROWS[press.key] : undefined;
}

export function isErase(press: KeyPress): boolean {
  return digitOf(press) === 0 || ['Backspace', 'Delete', '.'].includes(press.key);
}

/** The cell that an arrow leads to on a square board, wrapping at its edges. */
export function cellAfter(cell: number, [across, down]: [number, number], size: number): number {
  const row = (Math.floor(cell / size) + down + size) % size;
  return row * size + ((cell + across + size) % size);
}

export function commandFor(press: KeyPress): CommandName | undefined {
  // On macOS, Ctrl with a letter edits text. Elsewhere, the Meta key is the system's.
  const held = isMac() ? press.metaKey : press.ctrlKey;
  const otherHeld = isMac() ? press.ctrlKey : press.metaKey;
  if (otherHeld || press.altKey) return undefined;
  if (press.ctrlKey && keyOf(press) === 'y') return 'redo';
  return COMMAND_NAMES.find((name) => {
    const parts = COMMANDS[name].keys?.toLowerCase().split('+') ?? [];
    const key = parts.at(-1) ?? '';
    // Shift only tells letters apart. Other characters need it on some layouts and not on others.
    const shiftMatches = !/^[a-z]$/.test(key) || parts.includes('shift') === press.shiftKey;
    const keyMatches = key === keyOf(press) || key === String(digitOf(press));
    return keyMatches && shiftMatches && parts.includes('cmdorctrl') === held;
  });
}

/** A command's keys as this platform writes them. */
export function keysLabel(name: CommandName): string | undefined {
  const { keys } = COMMANDS[name];
  return isMac()
    ? keys?.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧')
    : keys?.replace('CmdOrCtrl', 'Ctrl');
}

export function isTyping(target: EventTarget | null): boolean {
  const fields =
    'textarea, input:not([type=checkbox], [type=radio], [type=range]), [contenteditable=true]';
  return target instanceof Element && target.closest(fields) !== null;
}

/** Shift is held, and not merely because the layout needs it to reach the digit. */
export function isShiftedDigit(press: KeyPress): boolean {
  const { shiftKey, key, code } = press;
  const typesDigit = /^\d$/.test(key);
  if (!/^Numpad\d$/.test(code)) return shiftKey && code.startsWith('Digit') && !typesDigit;
  // With Num Lock on, Windows hides the Shift, and reports the key as an arrow or the like.
  return shiftKey || (press.getModifierState('NumLock') && !typesDigit);
}
