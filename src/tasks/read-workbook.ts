import { InputError } from '../base/input-error.ts';
import { count, list, quoted } from '../base/words.ts';
import { Doubt } from '../files/doubt.ts';
import { Evidence } from '../files/evidence.ts';
import { Misfit, type Reading } from '../files/format.ts';
import { tableOfCells } from '../files/table.ts';
import type { Sheet } from '../files/workbook.ts';
import type { Puzzle } from '../kinds/index.ts';
import { readSource, type ReadOptions } from './read.ts';

interface Outcome {
  readonly sheet: Sheet;
  readonly reading?: Reading<Puzzle>;
  readonly fault?: InputError;
}

/** Each sheet that holds a puzzle gives its own. The others are notes, and are listed as ignored. */
export function readWorkbook(sheets: Sheet[], options: ReadOptions): Reading<Puzzle> {
  if (sheets.length === 0) throw new InputError('The workbook is empty.');
  const chosen = options.sheet === undefined ? sheets : [sheetCalled(options.sheet, sheets)];
  if (chosen.length === 1) return withOthersIgnored(readSheet(chosen[0], options), chosen, sheets);

  const outcomes = relevant(sheets, options).map((sheet) => outcomeOf(sheet, options));
  const read = outcomes.filter(({ reading }) => reading);
  const faulty = outcomes.filter(({ fault }) => fault && !isNoPuzzle(fault));
  const failure =
    read.length === 0
      ? (faulty[0] ?? outcomes.find(({ fault }) => fault instanceof Doubt))
      : undefined;
  if (failure) throw placed(failure);
  if (read.length === 0)
    throw new InputError(`No puzzle was found on any of the ${count(sheets.length, 'sheet')}.`);
  if (options.joinSheets && faulty.length > 0) throw placed(faulty[0]);

  const reading = options.joinSheets
    ? joined(read, options)
    : read.length > 1
      ? together(read)
      : { ...read[0].reading!, sheet: read[0].sheet.name };
  for (const outcome of faulty) reading.evidence.problems.push(placed(outcome).message);
  return withOthersIgnored(
    reading,
    [...read, ...faulty].map(({ sheet }) => sheet),
    sheets,
  );
}

/** Where some sheets say for themselves what they hold, those that only could be read are passed over. */
function relevant(sheets: Sheet[], { kind }: ReadOptions): Sheet[] {
  const outcomes = sheets.map((sheet) => outcomeOf(sheet, { kind }));
  const isSure = ({ reading }: Outcome): boolean => !!reading && !reading.tentative;
  const isFaulty = ({ fault }: Outcome): boolean => !!fault && !isNoPuzzle(fault);
  const tiers = [
    outcomes.some(isSure) ? outcomes.filter((each) => isSure(each) || isFaulty(each)) : [],
    outcomes.filter(({ fault }) => !(fault instanceof Misfit)),
    outcomes,
  ];
  return tiers.find(({ length }) => length > 0)!.map(({ sheet }) => sheet);
}

/** A table that merely could be read one way is a note. One that was read and then doubted is not. */
function isNoPuzzle(fault: InputError): boolean {
  if (!(fault instanceof Doubt)) return fault instanceof Misfit;
  return fault.alternatives.length === 1 && fault.table?.as === undefined;
}

function sheetCalled(name: string, sheets: Sheet[]): Sheet {
  const sheet = sheets.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet;
  const names = list(sheets.map((each) => quoted(each.name)));
  throw new InputError(
    `No sheet called ${quoted(name)} holds anything. The workbook has ${names}.`,
  );
}

function readSheet({ cells }: Pick<Sheet, 'cells'>, options: ReadOptions): Reading<Puzzle> {
  const text = cells.map((row) => row.join('\t')).join('\n');
  // A single column holds lines of text that were pasted in.
  const table = text.includes('\t') ? tableOfCells(cells) : undefined;
  return readSource({ structure: 'lines', text, table }, options);
}

function outcomeOf(sheet: Sheet, options: ReadOptions): Outcome {
  try {
    return { sheet, reading: readSheet(sheet, options) };
  } catch (fault) {
    if (fault instanceof InputError) return { sheet, fault };
    throw fault;
  }
}

function placed({ sheet, fault }: Outcome): InputError {
  const message = `Sheet ${quoted(sheet.name)}: ${fault!.message}`;
  if (!(fault instanceof Doubt)) return new InputError(message);
  return new Doubt(message, fault.alternatives, fault.table, sheet.name);
}

function together(outcomes: Outcome[]): Reading<Puzzle> {
  const evidence = new Evidence('row');
  const puzzles = outcomes.flatMap(({ sheet, reading }) => {
    evidence.include(reading!.evidence, `Sheet ${quoted(sheet.name)}: `);
    return [...reading!.puzzles].map(({ puzzle, name }) => ({ puzzle, name: name ?? sheet.name }));
  });
  if (outcomes.some(({ reading }) => reading!.table))
    evidence.warn(
      'Each sheet was read on its own. If they belong to one timetable, join the sheets.',
    );
  const parts = outcomes.map(({ sheet, reading }) => `${quoted(sheet.name)} as ${reading!.readAs}`);
  return {
    readAs: `Workbook: ${parts.slice(0, 3).join('; ')}${parts.length > 3 ? '; and more' : ''}`,
    puzzles,
    evidence,
  };
}

/** The first sheet, with the rows that the others have below their headings. */
function joined(outcomes: Outcome[], options: ReadOptions): Reading<Puzzle> {
  const layoutOf = ({ reading }: Outcome): string => {
    const { as, rows = [], headings } = reading!.table ?? {};
    return JSON.stringify([
      as,
      rows.find(({ line }) => line === headings)?.cells.filter((cell) => !/\d$/.test(cell)),
    ]);
  };
  const odd = outcomes.find(
    (each) =>
      !each.reading!.table ||
      each.reading!.table.as === 'matrix' ||
      layoutOf(each) !== layoutOf(outcomes[0]),
  );
  if (odd)
    throw new InputError(
      `Sheet ${quoted(odd.sheet.name)} cannot be joined to the others: they must be tables with the same headings.`,
    );
  const rowsOf = ({ sheet, reading }: Outcome): string[][] => {
    const { headings } = reading!.table!;
    const top = sheet.cells.slice(Math.max(0, headings - 1));
    const margin = top.reduce(
      (least, row) => (row.some(Boolean) ? Math.min(least, row.findIndex(Boolean)) : least),
      Infinity,
    );
    return top.map((row) => row.slice(margin));
  };
  const { as, headings } = outcomes[0].reading!.table!;
  const widest = outcomes.map(rowsOf).sort((a, b) => b[0].length - a[0].length);
  const cells = widest.flatMap((rows, index) => (index > 0 && headings > 0 ? rows.slice(1) : rows));
  return readSheet({ cells }, { ...options, as, headings: Math.min(headings, 1) });
}

function withOthersIgnored(
  reading: Reading<Puzzle>,
  used: Sheet[],
  sheets: Sheet[],
): Reading<Puzzle> {
  for (const sheet of sheets)
    if (!used.includes(sheet)) reading.evidence.ignore(`the sheet ${quoted(sheet.name)}`);
  return reading;
}
