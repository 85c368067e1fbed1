// Makes sure that the end-to-end tests have a browser: the system's, else Debian's package if we
// may install it, else Playwright's own download.
import { execSync } from 'node:child_process';
import which from 'which';
import { findChromium } from '../electron/cli/launch/browser.ts';

if (!findChromium()) {
  const mayUseApt = process.getuid?.() === 0 && which.sync('apt-get', { nothrow: true });
  execSync(
    mayUseApt
      ? 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core'
      : 'playwright install chromium',
    { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } },
  );
}
