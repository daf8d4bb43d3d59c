import type { VNode } from "preact";
import { describePoint, type Point } from "../../lot/grid.ts";
import { describeClosing } from "../../protocol/alarms.ts";
import { countCars, nameCars } from "../../protocol/car-names.ts";
import type { Ok } from "../../protocol/from-daemon.ts";
import type { CarView } from "../../protocol/view.ts";
import { formatCount } from "../common/format.ts";
import { type Ground, markingOf, pointsIn, samePoint } from "../map/scene.ts";
import { Panel } from "./panel.tsx";
import type { Picking } from "./picking.ts";
import { EffectNote, usePreview } from "./preview.tsx";

/** Keeps each request well within a frame's size. */
const CELLS_PER_REQUEST = 4_000;

const counted = ({ length }: Point[]): string => (length === 1 ? "1 cell" : `${formatCount(length)} cells`);

const describeClosed = (standing: CarView[]): string =>
  standing.length === 0
    ? "Closed: no car will cross."
    : `Closed, but ${nameCars(standing.map(({ id }) => id))} may drive off. Stop the lot before you go near.`;

function inParts(points: Point[]): Point[][] {
  const parts = Array.from({ length: Math.ceil(points.length / CELLS_PER_REQUEST) });
  return parts.map((_, part) => points.slice(part * CELLS_PER_REQUEST, (part + 1) * CELLS_PER_REQUEST));
}

export function CellPanel({ picking, area }: { picking: Picking; area: [Point, Point] }): VNode {
  const { lot, selection, onSelect } = picking;
  const { grid } = lot.ground as Ground;
  const closed = new Set(lot.view.fields.closed.map((point) => grid.cellAt(point)));
  const floor = pointsIn(area).filter((point) => grid.isFloor(point));
  const closedHere = floor.filter((point) => closed.has(grid.cellAt(point)));
  const openHere = floor.filter((point) => !closed.has(grid.cellAt(point)));
  const cells = new Set(floor.map((point) => grid.cellAt(point)));
  const cars = [...lot.view.cars.values()].filter((car) => car.cells?.some((point) => cells.has(grid.cellAt(point))));
  const closing = (lot.view.fields.closing ?? []).filter((point) => cells.has(grid.cellAt(point)));
  const standsOnClosed = (car: CarView): boolean => Boolean(car.cells?.some((point) => closed.has(grid.cellAt(point))));
  const isOne = samePoint(...area);
  const send = async (method: "closeCells" | "openCells", points: Point[]): Promise<void> => {
    const report = ({ crossing = [] }: Ok): string => {
      if (method === "openCells") return `Opened ${counted(points)}`;
      if (crossing.length === 0) return `Closed ${counted(points)}`;
      return `Closing ${counted(points)}. Keep off: ${nameCars(crossing)} may yet cross.`;
    };
    for (const part of inParts(points)) if (!(await lot.act((client) => client[method](part), report))) return;
  };
  const title = isOne ? `Cell ${describePoint(area[0])}` : `Cells ${area.map(describePoint).join(" to ")}`;
  return (
    <Panel label="Selected cells" title={title} onClose={() => onSelect({})}>
      <p class="muted small">No car enters a closed cell. Shift with a click or an arrow key picks an area.</p>
      {closedHere.length > 0 && (
        <p class={`effect small ${closing.length > 0 ? "harmful" : ""}`} aria-live="polite">
          {closing.length > 0
            ? `${describeClosing({ ...lot.view.fields, closing })}.`
            : describeClosed(cars.filter(standsOnClosed))}
        </p>
      )}
      {/* With a remedy, the cells were picked for something else. */}
      {openHere.length > 0 && selection.remedy === undefined && (
        <Close picking={picking} points={openHere} onClose={() => send("closeCells", openHere)} />
      )}
      <div class="row actions">
        {closedHere.length > 0 && (
          <button
            type="button"
            class={selection.remedy === "open" ? "primary" : undefined}
            onClick={() => send("openCells", closedHere)}
          >
            Open {counted(closedHere)}
          </button>
        )}
        {closed.size > closedHere.length && (
          <button type="button" onClick={() => send("openCells", lot.view.fields.closed)}>
            Open all in the lot
          </button>
        )}
        {!isOne && cars.length > 0 && selection.remedy === undefined && (
          <button type="button" onClick={() => onSelect(markingOf(cars.map(({ id }) => id)))}>
            Select {countCars(cars)} here
          </button>
        )}
      </div>
    </Panel>
  );
}

function Close({ picking, points, onClose }: { picking: Picking; points: Point[]; onClose(): void }): VNode {
  const preview = usePreview(
    picking,
    inParts(points).map((cells) => ({ type: "close", cells })),
  );
  return (
    <>
      <EffectNote preview={preview} />
      <button type="button" class="danger" disabled={!preview.isKnown} onClick={onClose}>
        Close {counted(points)}
      </button>
    </>
  );
}
