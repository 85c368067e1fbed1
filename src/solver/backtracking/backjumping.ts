import type { Accept } from '../attempt.ts';
import { Backtracking, type Test } from './chronological.ts';

/** Gaschnig (1979): if every value fails at once, jumps to the deepest level that ruled one out. */
export class GaschnigBackjumping extends Backtracking {
  private readonly culprits = new Int32Array(this.order.length);

  protected override enter(level: number): number {
    this.culprits[level] = -1;
    return super.enter(level);
  }

  protected override accepts(level: number): boolean {
    const failure = this.firstFailure(level);
    this.culprits[level] = Math.max(this.culprits[level], failure?.level ?? level - 1);
    return !failure;
  }

  protected override retreat(level: number): number {
    return this.culprits[level];
  }
}

/** Prosser (1993): jumps to the deepest level to blame, which inherits the rest of the blame. */
export class ConflictBackjumping extends Backtracking {
  private readonly blamed = this.order.map(() => new Set<number>());
  /** Down to this level, a solution lies below, so no level may be jumped over. */
  private solvedDepth = -1;

  protected override enter(level: number): number {
    this.blamed[level].clear();
    this.solvedDepth = Math.min(this.solvedDepth, level - 1);
    return super.enter(level);
  }

  protected override accepts(level: number): boolean {
    const failure = this.firstFailure(level);
    if (failure) this.blame(level, failure);
    return !failure;
  }

  protected override retreat(level: number): number {
    if (level <= this.solvedDepth) return level - 1;
    let target = -1;
    for (const culprit of this.blamed[level]) target = Math.max(target, culprit);
    for (const culprit of this.blamed[level])
      if (culprit !== target) this.blamed[target].add(culprit);
    return target;
  }

  protected override solved(accept: Accept): boolean {
    this.solvedDepth = this.lastLevel;
    return super.solved(accept);
  }

  protected blame(level: number, { check }: Test): void {
    for (const other of check.others) this.blamed[level].add(this.levelOf[other]);
  }
}

/** Dechter (1990): blames every earlier variable that shares a constraint, whether it clashed or not. */
export class GraphBackjumping extends ConflictBackjumping {
  protected override enter(level: number): number {
    super.enter(level);
    for (const test of this.testsAt(level)) this.blame(level, test);
    return level;
  }
}
