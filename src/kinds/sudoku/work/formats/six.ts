// Numbers in sixes are often other data, so a 6×6 has to show more than a 9×9 does.
import { chunks } from '../draw.ts';
import { isLargeGrid } from './large.ts';
import { areWeightedEdges, likenessOfRows, type Likeness } from './likeness.ts';
import type { Runs } from './one-line.ts';
import { isEvidentGrid, looseCellsOf } from './other-sizes.ts';
import type { Row } from './rows.ts';

const WORD = /(?<![\w.*-])(?:[0-6.*_-]{36}|[\w.*-]{256})(?![\w.*-])/g;
const LONGEST_LINE = 2000;

export function likenessOfSix(rows: readonly Row[]): Likeness {
  if (areWeightedEdges(rows)) return 'foreign';
  if (rows.length === 6 && isEvidentGrid(rows.map(({ cells }) => cells))) return 'sure';
  return likenessOfRows(rows, 6) === 'sure' ? 'sure' : 'foreign';
}

export function isSixGrid(cells: readonly string[]): boolean {
  if (cells.length !== 36 || !cells.every((cell) => /^[0-6.*_-]?$/.test(cell))) return false;
  return cells.filter((cell) => cell === '.').length > 12 || isEvidentGrid(chunks(cells, 6));
}

/** A whole 6×6 or 16×16 within a line, with whatever grids of its size follow it. */
export function sizedRunIn(text: string): Omit<Runs, 'likeness'> | undefined {
  if (text.length < 36 || text.length > LONGEST_LINE) return undefined;
  const isGrid = (cells: string[]): boolean => isSixGrid(cells) || isLargeGrid(cells);
  const words = (text.match(WORD) ?? []).filter((word) => /[\d.]/.test(word));
  if (words.length > 0 && isGrid([...words[0]]))
    return {
      grids: words.map((word) => [...word]),
      beside: words.reduce((rest, word) => rest.replace(word, ' '), text).trim(),
    };
  const cells = looseCellsOf(text);
  return isGrid(cells) ? { grids: [cells], beside: '' } : undefined;
}
