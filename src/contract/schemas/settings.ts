import { z } from 'zod';
import type { Outcome } from '../../solver/run.ts';
import {
  ALGORITHMS,
  RESTORATIONS,
  STRENGTHS,
  VALUE_ORDERS,
  VARIABLE_ORDERS,
} from '../../solver/settings.ts';

export const settingsSchema = z.object({
  algorithm: z.enum(ALGORITHMS),
  propagation: z.enum(STRENGTHS).optional(),
  variable: z.enum(VARIABLE_ORDERS).optional(),
  value: z.enum(VALUE_ORDERS).optional(),
  lastConflict: z.boolean().optional(),
  restarts: z.boolean().optional(),
  breakSymmetry: z.boolean().optional(),
  restore: z.enum(RESTORATIONS).optional(),
  maxMoves: z.int().min(0).optional(),
  walkProbability: z.number().min(0).max(1).optional(),
  tenure: z.int().min(0).optional(),
  limit: z.union([z.int().min(1), z.literal('all')]),
  timeout: z.number().positive().optional(),
  seed: z.int(),
});

export const askedSettingsSchema = settingsSchema.partial();

const amount = z.number().optional();

export const outcomeSchema: z.ZodType<Outcome> = z.object({
  status: z.enum(['solved', 'unsatisfiable', 'unknown']),
  solutions: z.number(),
  complete: z.boolean(),
  solution: z.array(z.number()).nullable(),
  nodes: amount,
  failures: amount,
  learned: amount,
  checks: amount,
  moves: amount,
  objective: amount,
  bound: amount,
  interrupted: z.enum(['stopped', 'timeout']).optional(),
  upToSymmetry: z.boolean().optional(),
  method: z.string().optional(),
  ms: z.number(),
});
