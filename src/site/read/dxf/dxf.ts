import { InputError } from "../../../lot/input-error.ts";
import { type Drawing, type ReadOptions, scaledBy, someOf } from "../../drawing.ts";
import { ModelSpace } from "./model-space.ts";
import { DxfFiles } from "./references.ts";
import { unitOf } from "./units.ts";

export function readDxf(path: string, text: string, options: ReadOptions): Drawing {
  if (options.level !== undefined) throw new InputError("--level is for GeoJSON. In DXF, pick a level by its layers");
  const files = new DxfFiles(path, text, options.encoding);
  const unit = unitOf(files.main, options, (metres) => new ModelSpace(files, metres, options).layers.all);
  const { layers, unread, followed } = new ModelSpace(files, unit.metres, options);
  return {
    layers: layers.all,
    coordinates: scaledBy(unit.metres),
    notes: [unit.note, ...(followed.size > 0 ? [`External references that were read: ${someOf([...followed])}.`] : [])],
    warnings: unread.size > 0 ? [`Not read, so check that it is not in the way: ${someOf([...unread])}.`] : [],
  };
}
