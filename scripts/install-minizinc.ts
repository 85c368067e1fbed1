// Makes sure that the cross-checks have MiniZinc and Gecode: the system's, else Debian's packages.
import { spawnSync } from 'node:child_process';
import { installWithApt, mayUseApt } from './apt.ts';

function hasGecode(): boolean {
  const { status, stdout } = spawnSync('minizinc', ['--solvers'], { encoding: 'utf8' });
  return status === 0 && stdout.includes('org.gecode.gecode');
}

// Debian's `flatzinc` is Gecode's solver for MiniZinc.
if (!hasGecode() && mayUseApt()) installWithApt('minizinc', 'flatzinc');
if (!hasGecode()) {
  console.error('The cross-checks need MiniZinc with Gecode. On Debian: apt-get install minizinc');
  process.exit(1);
}
