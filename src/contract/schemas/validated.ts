import type { z } from 'zod';
import { InputError } from '../../base/input-error.ts';

/** Throws an `InputError` that names the first field at fault. */
export function validated<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(
    `${what} is not valid${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message}.`,
  );
}
