import { describe, expect, test, vi } from 'vitest';
import { Saver } from '../../src/ui/state/saver.ts';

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
