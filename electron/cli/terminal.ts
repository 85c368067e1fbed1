import { IS_TERMINAL, terminalWidth, write } from './output.ts';

/** Control characters, and the marks that reverse text: a name must not drive the terminal. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\x1b[2K';

let progressShown = '';

function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

export function print(lines: string | readonly string[]): void {
  write('stdout', `${printable([lines].flat().join('\n'))}\n`);
}

/** Prints what is said of each puzzle in turn. Among several, each goes under its name. */
export function sectionPrinter(total: number): (name: string, lines: string[]) => void {
  let gap = '';
  return (name, lines) => {
    const heading = total > 1 ? [gap + name] : [];
    gap = '\n';
    print(heading.concat(lines));
  };
}

/** A file's content goes to a file or a pipe untouched, and is only made safe for a terminal. */
export function printDocument(text: string): void {
  write('stdout', IS_TERMINAL.stdout ? printable(text) : text);
}

export function printJson(value: unknown): void {
  const escaped = (mark: string): string =>
    `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  write('stdout', `${JSON.stringify(value).replace(UNPRINTABLE, escaped)}\n`);
}

export function complain(message: string): void {
  write('stderr', `fixpoint: ${printable(message)}\n`);
}

/** One line that is overwritten in place, and only on a terminal. An empty text clears it. */
export function showProgress(text: string): void {
  if (!IS_TERMINAL.stderr || text === progressShown) return;
  progressShown = text;
  const line = printable(text).replaceAll('\n', ' ');
  write('stderr', CLEAR_LINE + line.slice(0, terminalWidth() - 1));
}

/** Columns whose heading is in `rightAligned` are set flush right. */
export function table(headings: string[], rows: string[][], rightAligned: string[] = []): string[] {
  const all = [headings, ...rows.map((row) => row.map((cell) => cell.replaceAll('\n', ' ')))];
  const widths = headings.map((_, column) =>
    all.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return all.map((row) =>
    row
      .map((cell, column) =>
        rightAligned.includes(headings[column])
          ? cell.padStart(widths[column])
          : cell.padEnd(widths[column]),
      )
      .join('  ')
      .trimEnd(),
  );
}
