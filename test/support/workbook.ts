import { strToU8, zipSync } from 'fflate';

const NAMESPACE = 'http://schemas.openxmlformats.org';

/** A cell is a number, a text, null, or `{ xml }` for its attributes and content as written. */
function cellXml(cell, place) {
  if (cell === null) return '';
  if (cell.xml) return `<c r="${place}" ${cell.xml}</c>`;
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function sheetXml(rows) {
  const written = rows.map((cells, row) => {
    const content = cells.map((cell, column) =>
      cellXml(cell, String.fromCharCode(65 + column) + (row + 1)),
    );
    return `<row r="${row + 1}">${content.join('')}</row>`;
  });
  return `<worksheet xmlns="${NAMESPACE}/spreadsheetml/2006/main"><sheetData>${written.join('')}</sheetData></worksheet>`;
}

/** The bytes of an .xlsx file with these sheets, each a list of rows or its own XML. */
export function workbookOf(sheets) {
  const entries = Object.entries(sheets);
  const listed = entries.map(
    ([name], index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`,
  );
  const related = entries.map(
    (_, index) =>
      `<Relationship Id="r${index}" Type="${NAMESPACE}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${index}.xml"/>`,
  );
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${NAMESPACE}/officeDocument/2006/relationships"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${related.join('')}</Relationships>`,
    ...Object.fromEntries(
      entries.map(([, rows], index) => [
        `xl/worksheets/sheet${index}.xml`,
        typeof rows === 'string' ? rows : sheetXml(rows),
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
