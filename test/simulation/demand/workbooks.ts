import { strToU8, zipSync } from "fflate";

const DAY_MS = 86_400_000;
const DAY_OF_1970 = { 1900: 25_569, 1904: 24_107 };
/** By the index of their style. */
const FORMATS = { dateTime: 22, time: 21, elapsed: 46 };

export const CHART = "<chartsheet/>";

export const clockCell = (time) => ({ days: (time - time.startOf("day")) / DAY_MS, format: "time" });
export const durationCell = (ms) => ({ days: ms / DAY_MS, format: "elapsed" });

function cellXml(value, address, epoch) {
  if (value === undefined) return "";
  if (typeof value === "string") return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  const { days, format } = value.format ? value : { days: value / DAY_MS + DAY_OF_1970[epoch], format: "dateTime" };
  return `<c r="${address}" s="${Object.keys(FORMATS).indexOf(format) + 1}"><v>${days}</v></c>`;
}

function sheetXml(rows, epoch) {
  const rowXml = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cellXml(value, "ABCDEFGH"[column] + (at + 1), epoch)).join("")}</row>`;
  return `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;
}

/** An .xlsx file. Each sheet is its rows, in which luxon's times become date cells, or else its XML. */
export function workbook(sheets, { epoch = 1900, states = {}, formats = {}, strings = [] } = {}) {
  const each = (xmlOf) =>
    Object.keys(sheets)
      .map((name, at) => xmlOf(name, at + 1))
      .join("");
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const ids = Object.entries(FORMATS).map(([name, id]) => (formats[name] ? 200 + id : id));
  const styles = [0, ...ids].map((id) => `<xf numFmtId="${id}"/>`).join("");
  const codes = Object.entries(formats).map(
    ([name, code]) => `<numFmt numFmtId="${200 + FORMATS[name]}" formatCode="${code.replaceAll('"', "&quot;")}"/>`,
  );
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><workbookPr date1904="${epoch === 1904}"/><sheets>
      ${each((name, n) => `<sheet name="${name}" sheetId="${n}" state="${states[name] ?? "visible"}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${type}/styles" Target="styles.xml"/>
      ${each((name, n) => `<Relationship Id="r${n}" Type="${type}/${sheets[name] === CHART ? "chartsheet" : "worksheet"}" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    parts[`xl/worksheets/${at + 1}.xml`] = typeof rows === "string" ? rows : sheetXml(rows, epoch);
  });
  return zipped(parts);
}

export const zipped = (parts) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]))));
