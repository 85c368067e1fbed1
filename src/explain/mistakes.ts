import { capitalised, list, number } from '../base/words.ts';
import type { Mistake } from '../play/hint.ts';
import { allows, type Marks } from '../play/marks.ts';
import { valuesOf, type Pair } from '../solver/model.ts';
import type { Coaching } from './coaching.ts';
import type { Oracle, Restriction } from './oracle.ts';

const MOST_NAMED = 4;

/** What the marks of the given variables, or of all, leave possible. */
export function restrictionOf(marks: readonly Marks[], only?: ReadonlySet<number>): Restriction {
  return (variable, value) => {
    const own = marks[variable];
    if (only?.has(variable) === false) return true;
    return own.value === null ? allows(own, value) : own.value === value;
  };
}

/** Blames a position that is known to have no completion, although its puzzle has. */
export function mistakeIn(
  marks: readonly Marks[],
  oracle: Oracle,
  { model, wording, goal }: Coaching,
): Mistake {
  const { unique } = oracle;
  const allowed = restrictionOf(marks);
  const blamed = unique
    ? [...unique.keys()].filter((variable) => !allowed(variable, unique[variable]))
    : smallestConflict(marks, oracle);
  const entries = blamed.flatMap((variable): Pair[] =>
    marks[variable].value === null ? [] : [[variable, marks[variable].value]],
  );
  const marked = blamed.filter((variable) => marks[variable].value === null);
  const lost = marked.flatMap((variable) =>
    (unique
      ? [unique[variable]]
      : valuesOf(model.variables[variable]).filter((value) => !allowed(variable, value))
    ).map((value): Pair => [variable, value]),
  );

  const said = (phrases: string[]): string =>
    list(
      phrases.length > MOST_NAMED
        ? [...phrases.slice(0, MOST_NAMED - 1), `${number(phrases.length - MOST_NAMED + 1)} more`]
        : phrases,
    );
  const claims = entries.map((pair) => wording.holds(pair));
  const denials = marked.map((variable) =>
    wording.excluded(lost.filter(([other]) => other === variable)),
  );
  const places = said(entries.map(([variable]) => wording.variable(variable)));
  let text: string;
  if (goal && goal.target !== null) {
    const together = blamed.length > 1 ? ' One of them has to go.' : '';
    text = `No solution reaches ${model.constraints.at(-1)!.label} if ${said([...claims, ...denials])}.${together}`;
  } else if (unique) {
    text = [
      entries.length === 1 && `Your entry for ${places} is wrong: ${wording.excluded(entries)}.`,
      entries.length > 1 && `Your entries for ${places} are wrong.`,
      marked.length > 0 &&
        `Your marks for ${said(marked.map((variable) => wording.variable(variable)))} leave out what belongs there.`,
    ]
      .filter(Boolean)
      .join(' ');
  } else if (blamed.length === 1) {
    text = `${marked.length > 0 ? 'Your marks leave no way on. ' : ''}There is no solution in which ${said([...claims, ...denials])}.`;
  } else {
    text = `${capitalised(`there is no solution in which ${said([...claims, ...denials])}`)}. Each is possible alone, but one of them has to go.`;
  }
  return { type: 'mistake', text, entries, marks: lost };
}

/** A set of marked variables that cannot stand together, of which no part is at fault on its own. */
function smallestConflict(marks: readonly Marks[], oracle: Oracle): number[] {
  const fails = (variables: number[]): boolean =>
    oracle.rulesOut(restrictionOf(marks, new Set(variables)));
  const entered = [...marks.keys()].filter((variable) => marks[variable].value !== null);
  const marked = [...marks.keys()].filter(
    (variable) =>
      marks[variable].value === null &&
      marks[variable].notes.length + marks[variable].struck.length > 0,
  );

  // Junker's QuickXplain. It favours what comes first, so entries are blamed before marks.
  const narrow = (kept: number[], suspects: number[], keptGrew: boolean): number[] => {
    if (keptGrew && fails(kept)) return [];
    if (suspects.length <= 1) return suspects;
    const first = suspects.slice(0, suspects.length >> 1);
    const fromSecond = narrow([...kept, ...first], suspects.slice(first.length), true);
    return [...narrow([...kept, ...fromSecond], first, fromSecond.length > 0), ...fromSecond];
  };
  return narrow([], [...entered, ...marked], false);
}
