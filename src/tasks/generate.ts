import { InputError } from '../base/input-error.ts';
import { KIND_NAMES, type KindName, type Puzzle } from '../kinds/index.ts';
import { workOf } from '../kinds/work/index.ts';
import type { Maker } from '../kinds/work/work.ts';

export function makerOf(kind: KindName): Maker<Puzzle> {
  const { maker } = workOf({ kind });
  if (maker) return maker;
  throw new InputError(`A ${kind} cannot be generated.`);
}

export const GENERATED_KINDS = KIND_NAMES.filter((kind) => workOf({ kind }).maker);
