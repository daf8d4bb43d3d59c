import { describeCells, describePoint } from "../lot/grid.ts";
import { nameCars } from "../protocol/car-names.ts";
import { describePlace } from "../protocol/command.ts";
import type { LotEvent } from "./events.ts";
import type { Changes } from "./state.ts";

const CELLS_NAMED = 4;

/** One line for people, with no ticket or key in it. */
export function describeEvent(event: LotEvent, { lot, stays = [] }: Changes): string {
  const news = stays.flatMap(({ id, state, health, motion, cabin, missedAt }) => {
    if (missedAt && event.type === "tick") return [`nobody came for ${id}`];
    if (cabin === "overstaying") return [`somebody is still in ${id}`];
    if (motion === "stoppingShort" || motion === "blocked") return [`${id} cannot go on`];
    if (motion === "retreating") return [`${id} goes back`];
    const isOwn = "car" in event && event.car === id;
    const word =
      event.type === "started" || event.type === "arrive" ? undefined : (state ?? (isOwn ? undefined : health));
    return word ? [`${isOwn ? "now" : `${id} is`} ${word}`] : [];
  });
  if (lot?.cutOff?.length) news.push(`cut off: ${nameCars(lot.cutOff)}`);
  return [headline(event, stays), ...news].join("; ");
}

function headline(event: LotEvent, stays: NonNullable<Changes["stays"]>): string {
  switch (event.type) {
    case "started":
      return event.restored ? "The daemon starts from a backup" : "The daemon starts";
    case "lot_changed":
      return "The lot file has changed";
    case "redated":
      return `The date is corrected by ${Math.round(event.byMs / 1000)} s`;
    case "sighted":
      return `${event.car} has no stay, and ${event.cells === undefined ? "has moved" : `is ${describePlace(event.cells)}`}`;
    case "withheld":
      return `The command for ${event.car} is held back`;
    case "halted":
      return `${event.car} has halted`;
    case "lapsed":
      return `${event.car} stands, because its permit has run out`;
    case "permitted":
      return `${event.car} gets permits again`;
    case "posed": {
      const { health } = stays.find(({ id }) => id === event.car) ?? {};
      if (health === "backOnPath") return `${event.car} is inside its cells again`;
      return `${event.car} ${health === "offPath" ? "stands" : "is"} off its path`;
    }
    case "declined":
      return `${event.car} is at the start of its move, and drops it`;
    case "cabin":
      return event.occupied ? `Somebody is in ${event.car}` : `${event.car} is empty`;
    case "delays":
      return `No ETA holds for ${nameCars(event.delays.map(([car]) => car))}`;
    case "late_done":
      return `${event.car} finishes a command that is not open`;
    case "adopt":
      return `The operator adopts ${event.car}`;
    case "dismiss":
      return `The operator dismisses ${event.car}`;
    case "wrong_key":
      return `A vehicle with another key says that it is ${event.car}`;
    case "rekey":
      return `The operator lets ${event.car} connect with a new key`;
    case "rekeyed":
      return `${event.car} has a new key`;
    case "reticket":
      return `The operator gives ${event.car} a new ticket`;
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
    case "proven":
      return event.answer.isFinal
        ? "The search for ways around obstacles ends"
        : "Ways around obstacles are searched for";
    case "arrive":
      return `${event.car} asks for a place`;
    case "connected":
      return `${event.car} connects`;
    case "disconnected":
      return `${event.car} disconnects`;
    case "silent":
      return `${event.car} ${event.trouble ? `is ${event.trouble}` : "does not answer"}`;
    case "done": {
      const { cells, fault } = stays.find(({ id }) => id === event.car) ?? {};
      if (fault) return `${event.car} ${fault}`;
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
      return `The operator places ${[event, ...(event.others ?? [])].map(({ car, cells }) => `${car} ${describePlace(cells)}`).join(", ")}`;
    case "strike":
      return `The operator strikes off ${event.car}`;
  }
}
