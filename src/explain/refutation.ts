import { capitalised, count, list } from '../base/words.ts';
import { stepOf, type Frame, type Step } from '../play/hint.ts';
import type { Pair } from '../solver/model.ts';
import type { Wording } from './coaching.ts';
import type { Position } from './position.ts';
import { Prober, type Inference, type Proof } from './prober.ts';
import type { Reviser } from './revision.ts';
import { areaOf } from './singles.ts';

export interface RefutationLimits {
  /** Candidates that are known to lie in a solution, and so need not be tried. */
  viable: ReadonlySet<number>;
  deepest: number;
  /** In placements tried. */
  work: number;
  /** Only refutations that leave a single, and are no longer than this many lines. */
  briefly?: number;
}

/** A refutation that leaves a single is worth this many more lines of reading. */
const PIVOTAL_BONUS = 3;
/** Nested proofs are slow to find, so the shortest of the first few has to do. */
const NESTED_TRIES = 8;
const NESTED_POLISHED = 2;
const LONGEST_SPELLED_OUT = 4;

/** The shortest way found to rule out a candidate by supposing it. */
export function refutation(
  position: Position,
  wording: Wording,
  revisers: readonly Reviser[],
  limits: RefutationLimits,
): Step | undefined {
  const prober = new Prober(position, revisers);
  prober.workLimit = limits.work;
  const bonus = (candidate: number): number => (prober.isPivotal(candidate) ? PIVOTAL_BONUS : 0);
  const targets = prober.open
    .filter(
      (candidate) => !limits.viable.has(candidate) && (!limits.briefly || bonus(candidate) > 0),
    )
    .sort((a, b) => bonus(b) - bonus(a));

  for (
    let depth = 1;
    depth <= limits.deepest && prober.work <= limits.work && targets.length > 0;
    depth++
  ) {
    const proofs: Proof[] = [];
    const harmless = new Set<number>();
    for (const candidate of targets) {
      if (
        prober.work > limits.work ||
        proofs.length >= (depth === 1 ? Infinity : depth === 2 ? NESTED_TRIES : 1)
      )
        break;
      const proof = harmless.has(candidate) ? null : prober.refute(candidate, depth, harmless);
      if (proof && proof.size <= (limits.briefly ?? Infinity)) proofs.push(proof);
    }
    const cost = ({ size, supposed }: Proof): number => size - bonus(supposed);
    const easiest = (list: Proof[]): Proof[] => list.toSorted((a, b) => cost(a) - cost(b));
    const [best] = easiest(
      depth === 2
        ? easiest(proofs)
            .slice(0, NESTED_POLISHED)
            .map((proof) => prober.shortened(proof))
        : proofs,
    );
    if (best) return new Narrator(position, wording).step(best);
  }
  return undefined;
}

class Narrator {
  private readonly position: Position;
  private readonly wording: Wording;

  constructor(position: Position, wording: Wording) {
    this.position = position;
    this.wording = wording;
  }

  step(proof: Proof): Step {
    const { wording, position } = this;
    const supposed = position.pairs[proof.supposed];
    const nested = proof.inferences.filter(({ type }) => type === 'refute').length;
    const placements = proof.inferences.flatMap((inference) =>
      inference.type === 'place' ? [position.pairs[inference.candidate]] : [],
    );
    const ending = this.ending(proof);

    let consequence = `Then ${ending}`;
    if (placements.length === proof.inferences.length && placements.length <= LONGEST_SPELLED_OUT) {
      if (placements.length > 0)
        consequence = `Then ${list(placements.map((pair) => wording.holds(pair)))}, and now ${ending}`;
    } else {
      const within = nested > 0 ? `, with ${count(nested, 'further supposition')} on the way` : '';
      consequence = `After ${count(proof.size - 2, 'step')}${within}, ${ending}`;
    }
    const telling = {
      rule: nested > 0 ? 'nested-refutation' : 'refutation',
      title: nested > 0 ? 'Nested refutation' : 'Refutation',
      look: `No simple pattern applies. Try each option for ${wording.variable(supposed[0])}, and see what follows.`,
      text: `Suppose ${wording.holds(supposed)}. ${consequence}. So ${wording.excluded([supposed])}.`,
    };
    return stepOf(telling, {
      remove: [supposed],
      area: areaOf(position, supposed[0]),
      causes: placements.length <= LONGEST_SPELLED_OUT ? placements : [],
      walk: this.frames(proof, 0),
    });
  }

  private frames(proof: Proof, depth: number): Frame[] {
    const { wording, position } = this;
    const pairs = [position.pairs[proof.supposed]];
    const opening = depth === 0 ? 'Suppose' : 'Within that, suppose';
    const closing = `Now ${this.ending(proof)}. So ${depth > 0 ? 'here ' : ''}${wording.excluded(pairs)}.`;
    return [
      { depth, type: 'suppose', text: `${opening} ${wording.holds(pairs[0])}.`, pairs, area: [] },
      ...proof.inferences.flatMap((inference) => this.framesOf(inference, depth)),
      { depth, type: 'contradiction', text: closing, pairs, area: this.area(proof.contradiction) },
    ];
  }

  private framesOf(inference: Inference, depth: number): Frame[] {
    const { wording, position } = this;
    if (inference.type === 'refute') return this.frames(inference.proof, depth + 1);
    if (inference.type === 'revise') {
      const pairs = position.pairsOf(inference.candidates);
      const text = `Because of ${this.labelOf(inference.reviser)}, ${wording.excluded(pairs)}.`;
      return [{ depth, type: 'remove', text, pairs, area: this.area(inference.reviser) }];
    }
    const pair = position.pairs[inference.candidate];
    const text = capitalised(
      `then ${wording.holds(pair)}: ${wording.onlyOption(position.groups[inference.group])}.`,
    );
    return [{ depth, type: 'place', text, pairs: [pair], area: this.area(inference.group) }];
  }

  private ending({ contradiction }: Proof): string {
    return typeof contradiction === 'number'
      ? this.wording.exhausted(this.position.groups[contradiction])
      : `${this.labelOf(contradiction)} cannot be met`;
  }

  private labelOf({ constraint }: Reviser): string {
    return this.position.model.constraints[constraint].label;
  }

  private area(source: number | Reviser): Pair[] {
    const groups = typeof source === 'number' ? [source] : source.variables;
    return groups.flatMap((group) => areaOf(this.position, group));
  }
}
