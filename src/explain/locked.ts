import { stepOf, type Step } from '../play/hint.ts';
import type { Wording } from './coaching.ts';
import type { Position } from './position.ts';
import { areaOf } from './singles.ts';

/**
 * Candidates that clash with every option of some group, one of which must hold. In sudoku these
 * are locked candidates; among queens, a square that attacks all that is left of a row.
 */
export function* lockedCandidates(position: Position, wording: Wording): Generator<Step> {
  const { groupsOf, counts } = position;
  const clash = (a: number, b: number): boolean =>
    groupsOf[a].some((group) => groupsOf[b].includes(group));

  for (const group of position.neededGroups().sort((a, b) => counts[a] - counts[b])) {
    const options = position.living(group);
    if (options.length < 2) continue;
    const rivals = new Set(
      groupsOf[options[0]].flatMap((other) => (other === group ? [] : position.living(other))),
    );
    const remove = position.pairsOf(
      [...rivals].filter(
        (rival) => !options.includes(rival) && options.every((option) => clash(rival, option)),
      ),
    );
    if (remove.length === 0) continue;
    const causes = position.pairsOf(options);
    yield stepOf(wording.locked(position.groups[group], causes, remove), {
      remove,
      causes,
      area: areaOf(position, group),
    });
  }
}
