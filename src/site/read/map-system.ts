// The coordinate system that a map names.
import systems from "proj4-list";
import { fieldsOf } from "./tags.ts";

const LONGEST_NAME = 4_000;
const WEB_MERCATOR = /^(3857|3785|3587|900913|102100|102113|41001)$|(web|pseudo|google|spherical)[ _-]?mercator/i;
const WGS_84 = /^4326$|CRS:?84h?$|^WGS[ _-]?(19)?84$/i;

export interface MapSystem {
  name: string;
  /** As proj4 takes it, if it is known. */
  definition?: string;
  /** Tools call a map WGS 84 when they were told nothing, so that name proves nothing. */
  isDefault: boolean;
}

/** From GeoJSON's `crs` or Esri's `spatialReference`, in any of their forms. */
export function systemOf(member: unknown): MapSystem {
  const fields = fieldsOf(member);
  const { name, code, urn, href, latestwkid, wkid, wkt } = {
    ...fields,
    ...fieldsOf(fields.properties),
  } as typeof fields;
  const written = [member, code, latestwkid, wkid, name, urn, href, wkt].find(
    (each) => typeof each === "string" || typeof each === "number",
  );
  const text = String(written ?? "")
    .trim()
    .slice(0, LONGEST_NAME);
  if (/^(\+proj=|(PROJ|GEOG)(CS|CRS)\[)/.test(text))
    return { name: "its own definition", definition: text, isDefault: false };
  const number = /^(?:.*(?:EPSG|ESRI|OSGEO)\D+(?:[\d.]+[:/]){0,3})?(\d+)(?:\/[a-z\d]*[a-z]\d?)?\/?$/i.exec(
    text.slice(0, 200),
  )?.[1];
  const key = number ?? text;
  const epsg = WEB_MERCATOR.test(key) ? "EPSG:3857" : `EPSG:${number}`;
  const definition = systems[epsg]?.[1] || undefined;
  return { name: definition ? epsg : text.slice(0, 100) || "without a name", definition, isDefault: WGS_84.test(key) };
}
