import { expect, onTestFinished, test, vi } from 'vitest';
import { IS_TERMINAL } from '../../electron/cli/output.ts';
import { showProgress } from '../../electron/cli/terminal.ts';

test('a title cannot drive the terminal through the progress line', () => {
  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  IS_TERMINAL.stderr = true;
  showProgress('a\x1b]0;b\x07\nc');
  expect(written.mock.calls).toEqual([['\r\x1b[2Ka\ufffd]0;b\ufffd c']]);
});
