import type { Attempt } from '../attempt.ts';
import { sizeOf } from '../model.ts';
import { Pacer } from '../pacer.ts';
import type { LocalAlgorithm, Tuning } from '../settings.ts';
import { Walker } from './walker.ts';

/** Sets a search up, and returns its step. A step is given a variable that is in conflict. */
type Strategy = (walker: Walker, tuning: Tuning) => (conflicted: number) => void;

/** Picks that find nothing as good, before min-conflicts takes itself to be in a local minimum. */
const STALLS_BEFORE_CLIMBING_OUT = 20;

/** Takes the best move while one improves, and otherwise starts again. */
const hillClimbing: Strategy = (walker) => {
  walker.start('at random');
  return () => {
    const move = walker.bestMove(walker.conflicts.conflicted())!;
    if (move.change < 0) walker.make(move);
    else walker.start('at random');
  };
};

/** Minton et al. (1992). In a local minimum it takes the least bad move instead of standing still. */
const minConflicts: Strategy = (walker) => {
  walker.start('greedily');
  return (conflicted) => {
    let move = walker.bestMove([conflicted])!;
    for (let stalls = 0; move.change > 0 && stalls < STALLS_BEFORE_CLIMBING_OUT; stalls++) {
      move = walker.bestMove([walker.conflicts.pickConflicted(walker.random)])!;
    }
    walker.make(move);
  };
};

const steepestDescent: Strategy = (walker) => {
  walker.start('greedily');
  return () => walker.make(walker.bestMove(walker.conflicts.conflicted())!);
};

function withRandomWalk(strategy: Strategy): Strategy {
  return (walker, tuning) => {
    const step = strategy(walker, tuning);
    return (conflicted) =>
      walker.random.fraction() < tuning.walkProbability
        ? walker.wander(conflicted)
        : step(conflicted);
  };
}

/** Glover (1989): a variable may not go back to a value that it just left, unless that beats the best so far. */
const tabu: Strategy = (walker, { tenure }) => {
  const { conflicts } = walker;
  const barredUntil = new Map<number, Map<number, number>>();
  walker.start('greedily');
  let fewest = conflicts.total;
  let time = 0;
  const allowed = (variable: number, value: number, change: number): boolean =>
    conflicts.total + change < fewest || (barredUntil.get(variable)?.get(value) ?? 0) < time;
  return (conflicted) => {
    time++;
    const move = walker.bestMove(conflicts.conflicted(), allowed);
    const { variable } = move ?? { variable: conflicted };
    barredUntil.set(
      variable,
      (barredUntil.get(variable) ?? new Map<number, number>()).set(
        conflicts.values[variable],
        time + tenure,
      ),
    );
    if (move) walker.make(move);
    else walker.wander(variable);
    fewest = Math.min(fewest, conflicts.total);
  };
};

const STRATEGIES: Record<LocalAlgorithm, Strategy> = {
  'hill-climbing': hillClimbing,
  'min-conflicts': minConflicts,
  'min-conflicts-walk': withRandomWalk(minConflicts),
  'steepest-descent-walk': withRandomWalk(steepestDescent),
  tabu,
};

/** Local search can find a solution, but never shows that there is none. */
export function localSearch(algorithm: LocalAlgorithm): Attempt {
  return (model, run, tuning, accept) => {
    const { counts } = run;
    counts.moves ??= 0;
    if (model.variables.some((variable) => sizeOf(variable) === 0)) return false;
    const walker = new Walker(model, run.freshSeed(), run.monitor.observer);
    const { conflicts } = walker;
    const step = STRATEGIES[algorithm](walker, tuning);
    const pacer = new Pacer(run);
    for (; conflicts.total > 0; counts.moves++) {
      const conflicted = conflicts.pickConflicted(walker.random);
      if (conflicted < 0 || counts.moves >= tuning.maxMoves || (pacer.due() && !pacer.proceed()))
        return false;
      step(conflicted);
    }
    accept(conflicts.values);
    return false;
  };
}
