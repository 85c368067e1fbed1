import { execSync } from 'node:child_process';
import which from 'which';

export function mayUseApt(): boolean {
  return process.getuid?.() === 0 && which.sync('apt-get', { nothrow: true }) !== null;
}

export function installWithApt(...packages: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const command of [
    'update -qq',
    `install -y -qq --no-install-recommends ${packages.join(' ')}`,
  ])
    execSync(`apt-get ${command}`, { stdio: 'inherit', env });
}
