import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { ROOT } from '../support/corpus.ts';

test('electron-builder accepts its settings, and each association has a type for Linux', async () => {
  const config = await getConfig(ROOT, null, null);
  await validateConfiguration(config, { isEnabled: false });
  const types = config.fileAssociations.map(({ mimeType }) => mimeType);
  expect(types).toEqual(Array(3).fill(expect.stringMatching(/^application\/x-/)));
});
