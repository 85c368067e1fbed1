import { describe, expect, test, vi } from 'vitest';
import { commandFor, digitOf, isShiftedDigit } from '../../src/ui/state/keys.ts';
import { Saver } from '../../src/ui/state/saver.ts';

const press = (key, code, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...held,
});

describe('keys', () => {
  test.each([
    ['QWERTY', press('2', 'Digit2'), false],
    ['QWERTY with Shift', press('@', 'Digit2', { shiftKey: true }), true],
    ['AZERTY', press('é', 'Digit2'), false],
    ['AZERTY with Shift', press('2', 'Digit2', { shiftKey: true }), false],
    ['the numpad without Num Lock', press('ArrowDown', 'Numpad2'), false],
  ])('the 2 key gives 2 on %s', (_, event, asNote) => {
    expect([digitOf(event), isShiftedDigit(event)]).toEqual([2, asNote]);
  });

  test.each([
    [press('z', 'KeyW', { ctrlKey: true }), 'undo'],
    [press('Z', 'KeyZ', { metaKey: true, shiftKey: true }), 'redo'],
    [press('&', 'Digit1', { ctrlKey: true }), 'editMode'],
    [press('?', 'Slash', { shiftKey: true }), 'shortcuts'],
    [press('1', 'Digit1'), undefined],
  ])('%j is the command %s', (event, command) => {
    expect(commandFor(event)).toBe(command);
  });
});

describe('saving', () => {
  test('writes the first change at once, and of those that pile up only the last', async () => {
    const written = [];
    const saver = new Saver(() => {});
    for (const value of [1, 2, 3]) saver.save('puzzle', async () => written.push(value));
    await saver.flush();
    expect(written).toEqual([1, 3]);
  });

  test('does not say saved after a failure until the write has succeeded', async () => {
    const states = [];
    const write = vi.fn().mockRejectedValueOnce(new Error('The disk is full.'));
    const saver = new Saver((state) => states.push(state));
    saver.save('puzzle', write);
    expect([await saver.flush(), await saver.flush()]).toEqual([false, true]);
    expect(states).toEqual([
      { status: 'saving' },
      { status: 'failed', message: 'The disk is full.' },
      { status: 'saved' },
    ]);
    expect(write).toHaveBeenCalledTimes(2);
  });
});
