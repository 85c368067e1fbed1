import { count, duration, list, number } from '../base/words.ts';
import type { Outcome } from '../solver/run.ts';
import { lowered } from './labels.ts';
import { isFinished, type Measurement } from './measurement.ts';

/** Times closer than this ratio are called the same. */
const NOISE = 1.1;
const WORK = { moves: 'made', checks: 'made', nodes: 'searched' } as const;

export interface Contender {
  name: string;
  /** One for each puzzle. Null if it could not be run. */
  results: (Measurement | null)[];
}

type Totals = Pick<Outcome, 'ms' | keyof typeof WORK> & { name: string };

/** Why a run cannot win, or undefined if it can. */
export function shortfallOf(outcome: Omit<Outcome, 'solution'>): string | undefined {
  if (isFinished(outcome)) return undefined;
  if (outcome.interrupted) return outcome.interrupted === 'timeout' ? 'out of time' : 'stopped';
  return outcome.status === 'unknown' ? 'out of moves' : 'not proved';
}

/** One sentence on who won, which claims only what was measured. */
export function verdictOf(contenders: readonly Contender[]): string {
  const puzzles = contenders[0].results.length;
  const finishes = ({ results }: Contender): number =>
    results.filter((result) => result && isFinished(result.outcome)).length;
  const most = Math.max(...contenders.map(finishes));
  if (most === 0) return 'No setting finished, so there is no winner.';

  const leaders = contenders.filter((contender) => finishes(contender) === most);
  const behind = contenders.filter((contender) => !leaders.includes(contender));
  const shared = [...Array(puzzles).keys()].filter((index) =>
    leaders.every(({ results }) => results[index] && isFinished(results[index].outcome)),
  );
  if (leaders.length === 1 || shared.length === 0) {
    const winners = list(leaders.map(({ name }, index) => (index > 0 ? lowered(name) : name)));
    const done =
      puzzles === 1
        ? `finished in ${duration(leaders[0].results[0]!.outcome.ms)}`
        : `finished ${number(most)} of ${count(puzzles, 'puzzle')}`;
    if (behind.length === 0) return `${winners} ${done}.`;
    const others = behind.length > 2 ? 'the others' : list(behind.map(({ name }) => lowered(name)));
    return `${winners} ${done}, and ${others} ${puzzles === 1 ? 'did not finish' : 'finished fewer'}.`;
  }

  const scope =
    puzzles === 1
      ? ''
      : ` over ${shared.length < puzzles ? `the ${count(shared.length, 'puzzle')} that they finished` : count(puzzles, 'puzzle')}`;
  const unfinished =
    behind.length === 0
      ? ''
      : `; ${behind.length > 2 ? `${behind.length} others` : list(behind.map(({ name }) => lowered(name)))} ${puzzles === 1 ? 'did not finish' : 'finished fewer'}`;
  return `${contrast(
    leaders.map((contender) => totalsOf(contender, shared)),
    contenders.length > 2,
  )}${scope}${unfinished}.`;
}

function totalsOf({ name, results }: Contender, puzzles: number[]): Totals {
  const total = (field: 'ms' | keyof typeof WORK): number =>
    puzzles.reduce((sum, index) => sum + (results[index]!.outcome[field] ?? NaN), 0);
  const counts = (Object.keys(WORK) as (keyof typeof WORK)[]).map(
    (field) => [field, total(field)] as const,
  );
  // A run's work is the first kind of count that it has. Different kinds are never compared.
  const [field, amount] = counts.find(([, sum]) => !Number.isNaN(sum)) ?? [];
  return { name, ms: total('ms'), ...(field && { [field]: amount }) };
}

/** Sets the setting that did least work against the one that did most or, failing a common measure, by time. */
function contrast(totals: Totals[], nameTheOther: boolean): string {
  const unit = (Object.keys(WORK) as (keyof typeof WORK)[]).find((field) =>
    totals.every((each) => each[field] !== undefined),
  );
  const ranked = totals.toSorted((a, b) => (unit ? a[unit]! - b[unit]! : 0) || a.ms - b.ms);
  const [best, worst] = [ranked[0], ranked.at(-1)!];
  const other = nameTheOther ? ` than ${lowered(worst.name)}` : '';
  const speedUp = worst.ms / best.ms;
  const isSame = speedUp < NOISE && speedUp > 1 / NOISE;
  const time = isSame
    ? 'took about the same time'
    : speedUp > 1
      ? `was ${times(speedUp)} faster`
      : `was ${times(1 / speedUp)} slower`;
  if (!unit) return isSame ? 'All took about the same time' : `${best.name} ${time}${other}`;

  const fastest = totals.reduce((a, b) => (b.ms < a.ms ? b : a));
  const aside =
    fastest !== worst && best.ms / fastest.ms >= NOISE
      ? `, though ${lowered(fastest.name)} was fastest`
      : '';
  if (best[unit] === worst[unit])
    return `${best.name} ${WORK[unit]} just as many ${unit} and ${time}${isSame ? '' : other}`;
  const ratio = worst[unit]! / best[unit]!;
  const fewer =
    best[unit] === 0
      ? `no ${unit}`
      : `${ratio >= 2 ? times(ratio) : `${Math.max(1, Math.round(100 - 100 / ratio))}%`} fewer ${unit}${other}`;
  return `${best.name} ${WORK[unit]} ${fewer} ${speedUp >= NOISE ? 'and' : 'but'} ${time}${aside}`;
}

function times(ratio: number): string {
  return `${ratio < 9.95 ? ratio.toFixed(1) : number(Math.round(ratio))}×`;
}
