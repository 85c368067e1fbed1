import Papa from 'papaparse';

/** A text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function tableCsv(rows: unknown[][]): string {
  return `${Papa.unparse(rows, { escapeFormulae: /^(\s*[=+\-@]|[\t\r])/, newline: '\n' })}\n`;
}
