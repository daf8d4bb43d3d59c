import { readBytes } from "../../lot/text-file.ts";
import { type Drawing, MAX_DRAWING_BYTES, type ReadOptions } from "../drawing.ts";
import { withLimitedEffort } from "../effort.ts";
import { drawingText } from "./drawing-text.ts";
import { readDxf } from "./dxf/dxf.ts";
import { readGeoJson } from "./geojson.ts";

/** The content says whether it is DXF or GeoJSON, whatever the file is called. */
export function readDrawing(path: string, options: ReadOptions): Drawing {
  const text = drawingText(path, readBytes(path, MAX_DRAWING_BYTES), options.encoding);
  const isDxf = /^\s*(0|999)[ \t]*[\r\n]/.test(text) || (/\.dxf$/i.test(path) && !/^\s*[{[]/.test(text));
  return withLimitedEffort(() => (isDxf ? readDxf(path, text, options) : readGeoJson(path, text, options)));
}
