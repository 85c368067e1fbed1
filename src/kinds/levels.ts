export const LEVELS = ['easy', 'medium', 'hard', 'expert', 'extreme'] as const;
export type Level = (typeof LEVELS)[number];

/** The hardest deduction that a sudoku of each level needs. */
export const LEVEL_NEEDS: Record<Level, string> = {
  easy: 'only singles',
  medium: 'locked candidates',
  hard: 'pairs, triples or quads',
  expert: 'a fish, a skyscraper, a kite or a wing',
  extreme: 'a refutation',
};

/** What a generator is asked for. Each kind reads the fields that mean something to it. */
export interface Recipe {
  size: number;
  level?: Level;
  seed: number;
}
