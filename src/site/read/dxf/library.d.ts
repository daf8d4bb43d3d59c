// The part of the package `dxf` that is used here. It ships no types.
declare module "dxf" {
  export interface Vertex {
    x?: number;
    y?: number;
    bulge?: number;
  }

  /** Each kind has some of these. Angles are in radians. */
  export interface Entity extends Vertex {
    type: string;
    vertices?: Vertex[];
    closed?: boolean;
    r?: number;
    startAngle?: number;
    endAngle?: number;
    axisRatio?: number;
    knots?: number[];
    weights?: number[];
    degree?: number;
  }

  export interface Parsed {
    entities: Entity[];
    blocks: unknown[];
    tables: { layers: object };
  }

  export function parseString(text: string): Parsed;
  export function toPolylines(parsed: Parsed): { polylines: { vertices: [number, number][] }[] };
}
