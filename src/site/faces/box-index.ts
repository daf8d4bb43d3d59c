import Flatbush from "flatbush";
import { STEPS, spend } from "../effort.ts";
import type { Box } from "../geometry.ts";

/** Finds the positions of the boxes that come within `margin` of another. */
export type BoxSearch = (box: Box, margin?: number) => number[];

export function indexOf(boxes: readonly Box[]): BoxSearch {
  if (boxes.length === 0) return () => [];
  const tree = new Flatbush(boxes.length);
  for (const { left, bottom, right, top } of boxes) tree.add(left, bottom, right, top);
  tree.finish();
  return ({ left, bottom, right, top }, margin = 0) => {
    const found = tree.search(left - margin, bottom - margin, right + margin, top + margin);
    spend(STEPS.neighbour * (1 + found.length));
    return found;
  };
}
