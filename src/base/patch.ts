type Run = readonly unknown[] | string;

/** A field's new value (none removes it), or a stretch of a list or a text and what replaces it. */
export type FieldChange =
  | { field: string; value?: unknown }
  | { field: string; start: number; length: number; insert: Run };

/** Turns one version of an object into another. It is small when the change is, and is plain JSON. */
export type Patch = FieldChange[];

export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSameData(item, b[index]));
  return fieldsOf(a, b).every((field) => isSameData(Reflect.get(a, field), Reflect.get(b, field)));
}

function fieldsOf(a: object, b: object): string[] {
  return Object.keys({ ...a, ...b });
}

export function patchBetween(from: object, to: object): Patch {
  return fieldsOf(from, to).flatMap((field): FieldChange[] => {
    const [before, after]: unknown[] = [Reflect.get(from, field), Reflect.get(to, field)];
    if (isSameData(before, after)) return [];
    const areRuns = isRun(before) && isRun(after) && typeof before === typeof after;
    return [areRuns ? { field, ...stretchBetween(before, after) } : { field, value: after }];
  });
}

function isRun(value: unknown): value is Run {
  return typeof value === 'string' || Array.isArray(value);
}

/** What is left between the start and the end that the two share. */
function stretchBetween(before: Run, after: Run): { start: number; length: number; insert: Run } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && isSameData(before[start], after[start])) start++;
  let end = 0;
  while (start + end < shortest && isSameData(before.at(-1 - end), after.at(-1 - end))) end++;
  return {
    start,
    length: before.length - start - end,
    insert: after.slice(start, after.length - end),
  };
}

export function patched<T extends object>(original: T, patch: Patch): T {
  const fields = new Map<string, unknown>(Object.entries(original));
  for (const change of patch) {
    const { field } = change;
    if ('start' in change) {
      const { start, length, insert } = change;
      const run = fields.get(field) as unknown[];
      fields.set(field, run.slice(0, start).concat(insert, run.slice(start + length)));
    } else if (change.value === undefined) {
      fields.delete(field);
    } else {
      fields.set(field, change.value);
    }
  }
  return Object.fromEntries(fields) as T;
}
