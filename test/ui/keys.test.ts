import { afterEach, expect, test, vi } from 'vitest';
import { commandFor, digitOf, isShiftedDigit } from '../../src/ui/state/keys.ts';

/** `held` names the modifiers, as in "Ctrl Shift". */
const press = (key, code, held = '') => ({
  key,
  code,
  ctrlKey: held.includes('Ctrl'),
  metaKey: held.includes('Meta'),
  shiftKey: held.includes('Shift'),
  altKey: held.includes('Alt'),
  getModifierState: (name) => held.includes(name),
});

function commandOn(platform, ...keys) {
  vi.stubGlobal('navigator', { platform });
  return commandFor(press(...keys));
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['MacIntel', 'd', 'Meta', 'duplicate'],
  ['MacIntel', 'z', 'Meta Shift', 'redo'],
  ...[...'dekpnohy'].map((letter) => ['MacIntel', letter, 'Ctrl', undefined]),
  ['MacIntel', 'd', 'Ctrl Meta', undefined],
  ['Win32', 'd', 'Ctrl', 'duplicate'],
  ['Win32', 'y', 'Ctrl', 'redo'],
  ['Win32', 'p', 'Meta', undefined],
])('on %s, %s with %s is the command %s', (platform, letter, held, command) => {
  expect(commandOn(platform, letter, `Key${letter.toUpperCase()}`, held)).toBe(command);
});

test.each([
  ['QWERTY', '?', 'Slash', 'Shift', 'shortcuts'],
  ['QWERTY', '1', 'Digit1', '', undefined],
  ['AZERTY', 'z', 'KeyW', 'Ctrl', 'undo'],
  ['AZERTY', 'w', 'KeyZ', 'Ctrl', undefined],
  ['AZERTY', '&', 'Digit1', 'Ctrl', 'editMode'],
  ['AZERTY', ',', 'KeyM', '', 'stepBack'],
  ['QWERTZ', 'z', 'KeyY', 'Ctrl', 'undo'],
  ['QWERTZ', 'y', 'KeyZ', 'Ctrl', 'redo'],
  ['Dvorak', 'z', 'Slash', 'Ctrl', 'undo'],
  ['Dvorak', ';', 'KeyZ', 'Ctrl', undefined],
  ['Dvorak', '.', 'KeyE', 'Ctrl', 'stop'],
  ['Russian', 'я', 'KeyZ', 'Ctrl', 'undo'],
  ['Russian', 'Я', 'KeyZ', 'Ctrl Shift', 'redo'],
  ['Russian', 'н', 'KeyY', 'Ctrl', 'redo'],
  ['Russian', 'р', 'KeyH', '', 'hint'],
  ['Russian', 'ю', 'Period', 'Ctrl', 'stop'],
  ['Greek', 'ζ', 'KeyZ', 'Ctrl', 'undo'],
  ['Hebrew', 'ז', 'KeyZ', 'Ctrl', 'undo'],
  ['Thai', '\u0e49', 'KeyH', '', 'hint'],
  ['Turkish F', 'ğ', 'KeyE', 'Ctrl', undefined],
])('on %s, %s at %s with “%s” is the command %s', (_, key, code, held, command) => {
  expect(commandOn('Win32', key, code, held)).toBe(command);
});

test.each([
  ['QWERTY', press('2', 'Digit2'), false],
  ['QWERTY with Shift', press('@', 'Digit2', 'Shift'), true],
  ['AZERTY', press('é', 'Digit2', 'NumLock'), false],
  ['AZERTY with Shift', press('2', 'Digit2', 'Shift'), false],
  ['the numpad', press('2', 'Numpad2', 'NumLock'), false],
  ['the numpad with Shift, on macOS', press('2', 'Numpad2', 'Shift'), true],
  ['the numpad with Shift, on Linux', press('ArrowDown', 'Numpad2', 'Shift NumLock'), true],
  ['the numpad with Shift, on Windows', press('ArrowDown', 'Numpad2', 'NumLock'), true],
  ['the numpad without Num Lock', press('ArrowDown', 'Numpad2'), false],
])('the 2 key gives 2 on %s', (_, event, asNote) => {
  expect([digitOf(event), isShiftedDigit(event)]).toEqual([2, asNote]);
});
