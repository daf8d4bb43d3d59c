import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "../../lot/input-error.ts";
import { decodeText } from "../../lot/text-file.ts";

/** By how they start: files that people have at hand, and what to make of them. */
const OTHER_FORMATS: [start: RegExp, advice: string][] = [
  [/^AC1\d{3}/, "a DWG file. Save it as ASCII DXF"],
  [/^AutoCAD Binary DXF/, "binary DXF. Save it as ASCII DXF"],
  [/^%PDF/, "a PDF file. Ask for the drawing as DXF"],
  [/^\0\0'\n/, "a shapefile. Export it as GeoJSON"],
  [/^\s*<(\?xml|kml|svg|osm)/, "XML. Export it as GeoJSON or DXF"],
];

export function drawingText(path: string, bytes: Buffer, encoding?: string): string {
  const other = OTHER_FORMATS.find(([start]) => start.test(bytes.toString("latin1", 0, 100)));
  if (other) throw new InputError(`${path}: this is ${other[1]}`);
  const text = decodeText(path, bytes, encoding ?? declaredEncoding(bytes));
  if (text.trim() === "") throw new InputError(`${path}: the file is empty`);
  return text;
}

/** A DXF file from before 2007 names its code page. But many programs write UTF-8 under such a header. */
function declaredEncoding(bytes: Buffer): string | undefined {
  if (isUtf8(bytes)) return undefined;
  const page = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(bytes.toString("latin1", 0, 2 ** 16))?.[1];
  return page && iconv.encodingExists(`cp${page}`) ? `cp${page}` : undefined;
}
