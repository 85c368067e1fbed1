import type { Kind } from '../kind.ts';
import { optimises, typedSummary, withoutComments, type TypedPuzzle } from './puzzle.ts';

export const typed: Kind<TypedPuzzle> = {
  name: 'model',
  defaultLimit: 1,
  summary: typedSummary,
  identity: ({ source, best }) =>
    withoutComments(source).replace(/\s+/g, ' ').trim() + (best ? JSON.stringify(best) : ''),
  optimises: ({ source }) => optimises(source),
};
