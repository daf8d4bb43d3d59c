import { describeCells, describePoint } from "../lot/grid.ts";
import type { LotEvent } from "./events.ts";
import type { Changes } from "./state.ts";

const CELLS_NAMED = 4;

/** One line for people, with no ticket or key in it. */
export function describeEvent(event: LotEvent, { stays = [] }: Changes): string {
  const news = stays.flatMap(({ id, state, health }) => {
    const isOwn = "car" in event && event.car === id;
    const word =
      event.type === "started" || event.type === "arrive" ? undefined : (state ?? (isOwn ? undefined : health));
    return word ? [`${isOwn ? "now" : `${id} is`} ${word}`] : [];
  });
  return [headline(event, stays), ...news].join("; ");
}

function headline(event: LotEvent, stays: NonNullable<Changes["stays"]>): string {
  switch (event.type) {
    case "started":
      return "The daemon starts";
    case "tick":
      return "A deadline passes";
    case "planned": {
      const { length } = event.answer.steps;
      return length === 0
        ? "The plans are reviewed"
        : length === 1
          ? "1 step is planned"
          : `${length} steps are planned`;
    }
    case "arrive":
      return `${event.car} asks for a place`;
    case "connected":
      return `${event.car} connects`;
    case "disconnected":
      return `${event.car} disconnects`;
    case "silent":
      return `${event.car} does not answer`;
    case "done": {
      const cells = stays.find(({ id }) => id === event.car)?.cells;
      return cells ? `${event.car} reaches ${describeCells(cells)}` : `${event.car} drives out`;
    }
    case "fault":
      return `${event.car} has a fault: ${event.reason}`;
    case "pickup":
      return `${event.car} is called${event.inSeconds ? ` for ${event.inSeconds} s from now` : ""}`;
    case "cancel":
      return `The call for ${event.car} is cancelled`;
    case "collect":
      return `${event.car} is collected`;
    case "stop":
      return "The operator stops all movement";
    case "resume":
      return "The operator resumes";
    case "close":
    case "open": {
      const cells =
        event.cells.length > CELLS_NAMED ? `${event.cells.length} cells` : event.cells.map(describePoint).join(" ");
      return `The operator ${event.type}s ${cells}`;
    }
    case "place":
      return `The operator places ${event.car} on ${describeCells(event.cells)}`;
    case "strike":
      return `The operator strikes off ${event.car}`;
  }
}
