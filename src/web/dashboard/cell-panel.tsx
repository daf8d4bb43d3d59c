import type { VNode } from "preact";
import { describePoint, type Point } from "../../lot/grid.ts";
import type { Ok } from "../../protocol/from-daemon.ts";
import { formatCount } from "../common/format.ts";
import { IconButton } from "../common/icons.tsx";
import { type Ground, type Marks, pointsIn, samePoint } from "../map/scene.ts";
import type { LiveLot } from "./live-lot.ts";

/** Keeps each request well within a frame's size. */
const CELLS_PER_REQUEST = 4_000;

interface CellPanelProps {
  lot: LiveLot;
  ground: Ground;
  area: [Point, Point];
  onMarks(marks: Marks): void;
}

const outcomeOf = ({ capacity = 0, cutOff = [] }: Ok): string =>
  `Safe slots: ${formatCount(capacity)}. Cars with no guaranteed way out: ${formatCount(cutOff.length)}.`;

export function CellPanel({ lot, ground: { grid }, area, onMarks }: CellPanelProps): VNode {
  const closed = new Set(lot.view.fields.closed.map((point) => grid.cellAt(point)));
  const floor = pointsIn(area).filter((point) => grid.isFloor(point));
  const closedHere = floor.filter((point) => closed.has(grid.cellAt(point)));
  const openHere = floor.filter((point) => !closed.has(grid.cellAt(point)));
  const isOne = samePoint(...area);
  const counted = (points: Point[]): string => (points.length === 1 ? "1 cell" : `${formatCount(points.length)} cells`);
  const send = async (method: "closeCells" | "openCells", points: Point[]): Promise<void> => {
    for (let start = 0; start < points.length; start += CELLS_PER_REQUEST) {
      await lot.act((client) => client[method](points.slice(start, start + CELLS_PER_REQUEST)), outcomeOf);
    }
  };
  return (
    <section class="card stack picked" aria-label="Selected cells">
      <div class="row spread">
        <h2>{isOne ? `Cell ${describePoint(area[0])}` : `Cells ${area.map(describePoint).join(" to ")}`}</h2>
        <IconButton name="close" label="Deselect cells" onClick={() => onMarks({})} />
      </div>
      <p class="muted small">No car enters a closed cell. Shift with a click or an arrow key picks an area.</p>
      <div class="row actions">
        {openHere.length > 0 && (
          <button type="button" class="danger" onClick={() => send("closeCells", openHere)}>
            Close {counted(openHere)}
          </button>
        )}
        {closedHere.length > 0 && (
          <button type="button" onClick={() => send("openCells", closedHere)}>
            Open {counted(closedHere)}
          </button>
        )}
        {closed.size > closedHere.length && (
          <button type="button" onClick={() => send("openCells", lot.view.fields.closed)}>
            Open all in the lot
          </button>
        )}
      </div>
    </section>
  );
}
