// Walks a drawing's model space, into the blocks that it inserts and the drawings that it refers to.
// The library's own walk moves every entity to its insert's layer, and does not end on a block that holds itself.
import { InputError } from "../../../lot/input-error.ts";
import { checkCorners, Layers, type ReadOptions } from "../../drawing.ts";
import { isReadable, shapesOf } from "./entities.ts";
import { copiesOf, placementsOf } from "./insert.ts";
import { type Placement, scaled } from "./placement.ts";
import { type Block, type DxfFile, type DxfRecord, LineError, type XYZ } from "./records.ts";
import { type DxfFiles, dxfNameOf } from "./references.ts";
import { checkScale } from "./units.ts";

const MAX_PLACED_ENTITIES = 1_000_000;
/** A long entity takes as long to place as several. */
const TAGS_AN_ENTITY = 50;
const MAX_BLOCK_DEPTH = 32;
const LONGEST_BLOCK_PATH = 200;
/** Within a block, this layer stands for that of the insert. */
const DEFAULT_LAYER = "0";
/** These hold nothing that a car could hit. */
const ANNOTATIONS =
  /TEXT|ATT(DEF|RIB)|DIMENSION|LEADER|TOLERANCE|TABLE|VIEWPORT|IMAGE|UNDERLAY|OLE|WIPEOUT|XLINE|^RAY$|LIGHT/;

interface LayerState {
  name: string;
  /** An insert on a frozen layer hides all that it holds. One on a layer that is off hides only what is on layer 0. */
  hidden?: "frozen" | "off";
}

interface Context {
  placement: Placement;
  /** That of the insert. */
  layer: LayerState;
  /** The drawing, and then each reference on the way to these records. */
  files: readonly DxfFile[];
  /** What comes before the layers' names: `plan|` within the reference `plan`. */
  prefix: string;
  /** Those that are being walked, the outermost first. */
  blocks: readonly Block[];
  /** Their names, as in `/CORE/COLUMN`. */
  blockPath: string;
}

export class ModelSpace {
  readonly layers: Layers;
  /** What may be in the way but was not read, such as "REGION on layer WALLS". */
  readonly unread = new Set<string>();
  /** The names of the references that were followed. */
  readonly followed = new Set<string>();
  private readonly files: DxfFiles;
  private readonly options: ReadOptions;
  private entities = 0;
  private curveCorners = 0;

  constructor(files: DxfFiles, metresPerUnit: number, options: ReadOptions) {
    this.files = files;
    this.options = options;
    this.layers = new Layers(options.wants);
    const { main } = files;
    const placement = scaled(metresPerUnit);
    const layer = { name: DEFAULT_LAYER, hidden: main.hiddenLayers.get(DEFAULT_LAYER) };
    this.walk(main.entities, { placement, layer, files: [main], prefix: "", blocks: [], blockPath: "" });
  }

  private walk(records: readonly DxfRecord[], outer: Context): void {
    for (const record of records) {
      try {
        this.visit(record, outer);
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof LineError) throw error;
        throw new LineError(fileOf(outer).path, record.line, error.message);
      }
    }
  }

  private visit(record: DxfRecord, outer: Context): void {
    this.count(1 + Math.floor(record.size / TAGS_AN_ENTITY));
    const isInvisible = record.number(60) === 1;
    if (isInvisible || ANNOTATIONS.test(record.type)) return;
    const layer = layerOf(record, outer);
    // Where no layer says what a thing is, the names of its blocks may: `0/COLUMN`.
    const name = layer.name === DEFAULT_LAYER ? layer.name + outer.blockPath : layer.name;
    const isHidden = layer.hidden !== undefined;
    if (record.type === "INSERT") {
      if (layer.hidden === "frozen" && !this.layers.wants(name, isHidden)) this.layers.add(name, isHidden, () => []);
      else this.insert(record, { ...outer, layer });
    } else if (isReadable(record)) {
      this.layers.add(name, isHidden, () => shapesOf(record, outer.placement, this.reserve));
    } else if (this.layers.wants(name, isHidden)) this.unread.add(`${record.type} on layer ${name}`);
  }

  private insert(record: DxfRecord, context: Context): void {
    const name = record.text(2) ?? "";
    const block = fileOf(context).blocks.get(name.toLowerCase());
    if (block?.reference) this.refer(record, block, context);
    else if (block) this.place(record, block, context);
    else if (this.layers.wants(context.layer.name, context.layer.hidden !== undefined)) {
      this.doWithout(name, `block ${name} is not in this file. Export the drawing with its blocks`);
    }
  }

  private place(record: DxfRecord, block: Block, context: Context): void {
    if (context.blocks.includes(block)) throw new InputError(`block ${block.name} holds itself`);
    // The names that a program made start with `*`.
    const step = block.name.startsWith("*") ? "" : `/${block.name}`;
    const blockPath = (context.blockPath.length > LONGEST_BLOCK_PATH ? "" : context.blockPath) + step;
    this.repeat(record, block.records, block.base, { ...context, blocks: [...context.blocks, block], blockPath });
  }

  private refer(record: DxfRecord, block: Block, context: Context): void {
    const { name, reference: { path = "", isOverlay = false } = {} } = block;
    const host = fileOf(context);
    if (isOverlay && host !== this.files.main) {
      this.unread.add(`${name}, which is only overlaid on another reference`);
      return;
    }
    const file = this.files.referredBy(block, host);
    if (!file && block.records.length > 0) this.place(record, block, context);
    else if (!file) {
      const advice = `Save it as ${dxfNameOf(path)} in this drawing's folder, or bind it into the drawing`;
      this.doWithout(name, `the external reference ${name} (${path}) is missing. ${advice}`);
    } else if (context.files.includes(file)) this.unread.add(`${name}, which refers back in a circle`);
    else {
      if (!this.options.units) checkScale(record, host, file);
      this.followed.add(name);
      this.repeat(record, file.entities, file.header.get("$INSBASE")?.position(10) ?? [0, 0, 0], {
        ...context,
        files: [...context.files, file],
        prefix: `${name}|`,
        blocks: [...context.blocks, block],
      });
    }
  }

  /** Whatever is missing may hold walls and pillars. */
  private doWithout(name: string, problem: string): void {
    const entry = `${name}, which is missing`;
    if (!this.unread.has(entry) && this.options.needs(name)) {
      throw new InputError(`${problem}. If nothing in it is in a car's way, give --ignore ${JSON.stringify(name)}`);
    }
    this.layers.add(name, false, () => []);
    this.unread.add(entry);
  }

  private repeat(insert: DxfRecord, records: readonly DxfRecord[], base: XYZ, context: Context): void {
    if (context.blocks.length > MAX_BLOCK_DEPTH) {
      throw new InputError(`blocks are nested deeper than the limit of ${MAX_BLOCK_DEPTH}`);
    }
    this.count(copiesOf(insert) - 1);
    for (const placement of placementsOf(insert, base, context.placement))
      this.walk(records, { ...context, placement });
  }

  private count(entities: number): void {
    this.entities += entities;
    if (this.entities <= MAX_PLACED_ENTITIES) return;
    throw new InputError(`its blocks expand to more entities than the limit of ${MAX_PLACED_ENTITIES}`);
  }

  private readonly reserve = (corners: number): void => {
    this.curveCorners += corners;
    checkCorners(this.curveCorners);
  };
}

const fileOf = ({ files }: Context): DxfFile => files[files.length - 1];

/** What a frozen insert holds is counted on the insert's layer, so that it never mixes with what is visible. */
function layerOf(record: DxfRecord, context: Context): LayerState {
  const own = record.text(8) || DEFAULT_LAYER;
  const isInFrozenInsert = context.blocks.length > 0 && context.layer.hidden === "frozen";
  if (own === DEFAULT_LAYER || isInFrozenInsert) return context.layer;
  const name = context.prefix + own;
  // A drawing keeps its own settings for the layers of its references.
  const key = name.toLowerCase();
  const keeper = context.files.find((file) => file.hiddenLayers.has(key));
  return { name, hidden: keeper ? keeper.hiddenLayers.get(key) : fileOf(context).hiddenLayers.get(own.toLowerCase()) };
}
