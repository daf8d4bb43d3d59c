import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "../../lot/grid.ts";
import type { LiveView } from "../../protocol/view.ts";
import type { Look } from "./looks.ts";
import { paintCar } from "./paint-car.ts";
import { paintClosed, paintClosing, paintCutOff, paintHeld, paintRoute } from "./paint-marks.ts";
import { currentPalette, DARK_SCHEME } from "./palette.ts";

type Sample = Look | "route" | "held" | "closed" | "closing" | "cutOff";

const ENTRIES: [Sample, string][] = [
  ["called", "Called"],
  ["blocker", "Making way"],
  ["arriving", "Parking"],
  ["ready", "Ready"],
  ["trouble", "Fault"],
  ["route", "Route"],
  ["held", "Held"],
  ["closed", "Closed"],
  ["cutOff", "Cut off"],
];
const SWATCH_CELL = 18;

function paintSample(canvas: HTMLCanvasElement, sample: Sample): void {
  const cell = Math.round(SWATCH_CELL * devicePixelRatio);
  const cells: Point[] = [[1, 1]];
  [canvas.width, canvas.height] = [["held", "closed", "closing"].includes(sample) ? cell : 2 * cell, cell];
  const frame = { width: canvas.width, height: cell, ratio: devicePixelRatio, cell, left: 0, bottom: cell };
  const [pen, palette] = [canvas.getContext("2d") as CanvasRenderingContext2D, currentPalette()];
  if (sample === "held") paintHeld(pen, frame, palette, cells);
  else if (sample === "closed") paintClosed(pen, frame, palette, cells);
  else if (sample === "closing") paintClosing(pen, frame, palette, cells);
  else if (sample === "cutOff") paintCutOff(pen, frame, palette, [{ x: 1.5, y: 1, angle: 0, presence: 1 }]);
  else if (sample === "route")
    paintRoute(
      pen,
      frame,
      palette,
      [0.8, 2.2].map((x) => ({ x, y: 1, angle: 0 })),
    );
  else {
    pen.translate(cell, cell / 2);
    paintCar(pen, palette, sample, 0, cell);
  }
}

/** A small picture of something on the map. */
export function Swatch({ sample }: { sample: Sample }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const paint = (): void => paintSample(canvas.current as HTMLCanvasElement, sample);
    paint();
    // Its own list: one that the map reads at each frame may never fire.
    const darkScheme = matchMedia(DARK_SCHEME);
    darkScheme.addEventListener("change", paint);
    return () => darkScheme.removeEventListener("change", paint);
  }, [sample]);
  return <canvas ref={canvas} class="swatch" />;
}

/** The rare looks are only listed while a car has them. */
export function Legend({ view: { cars, fields } }: { view: LiveView }): VNode {
  const entries = [...ENTRIES];
  if ([...cars.values()].some(({ unconfirmed }) => unconfirmed)) entries.push(["unconfirmed", "Unconfirmed"]);
  if (fields.closing?.length) entries.push(["closing", "Closing"]);
  if (fields.strangers?.length) entries.push(["stranger", "No stay"]);
  return (
    <ul class="legend small muted" aria-label="Legend">
      {entries.map(([sample, name]) => (
        <li key={sample}>
          <Swatch sample={sample} />
          {name}
        </li>
      ))}
    </ul>
  );
}
