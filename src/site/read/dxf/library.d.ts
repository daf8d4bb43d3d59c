// The part of the package `dxf` that is used here. It ships no types.
declare module "dxf" {
  interface Spline {
    type: string;
    degree: number;
    knots: number[];
    controlPoints: { x: number; y: number }[];
    weights?: number[];
  }

  interface Parsed {
    entities: Spline[];
    blocks: unknown[];
    tables: { layers: object };
  }

  export function toPolylines(parsed: Parsed): { polylines: { vertices: [number, number][] }[] };
}
