// Makes sure that the end-to-end tests have a browser: the system's, else Debian's package if we
// may install it, else Playwright's own download.
import { execSync } from 'node:child_process';
import { findChromium } from '../electron/cli/launch/browser.ts';
import { installWithApt, mayUseApt } from './apt.ts';

if (!findChromium()) {
  if (mayUseApt()) installWithApt('chromium', 'fonts-dejavu-core');
  else execSync('playwright install chromium', { stdio: 'inherit' });
}
