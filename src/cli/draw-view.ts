import { styleText } from "node:util";
import { type DrawnCar, drawLot, printable } from "../lot/draw.ts";
import type { Pose } from "../lot/grid.ts";
import type { Lot } from "../lot/lot.ts";
import { alarmsOf } from "../protocol/alarms.ts";
import { countCars } from "../protocol/car-names.ts";
import { type CarView, describeDelay, isAsleep, isOutOfAction, type LotView } from "../protocol/view.ts";

const MOST_LINES_OF_CARS = 8;

export const LEGEND = "@ called   + moving   ! out of action   < > ^ v parked   : gate   x closed   # no floor";

const paint = (colour: "green" | "yellow" | "red") => (text: string) =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(["bold", colour], text) : text;

function styleOf(car: CarView): Omit<DrawnCar, "pose"> {
  if (isOutOfAction(car) && !isAsleep(car)) return { label: "!", paint: paint("red") };
  if (car.calledAt !== null) return { label: "@", paint: paint("green") };
  return car.command ? { label: "+", paint: paint("yellow") } : {};
}

export function describeCar(car: CarView, at: number): string {
  const { id, state, readyAt, gate } = car;
  const reason = describeDelay(car) ?? car.reason;
  const isOnItsWay = state === "coming" || state === "queued" || state === "scheduled";
  const eta = isOnItsWay && readyAt !== null && readyAt >= at && `in ${Math.round((readyAt - at) / 1000)} s`;
  return printable(`${id}: ${[state, gate && `gate ${gate}`, eta, reason].filter(Boolean).join(", ")}`);
}

/** The lot as text, and under it what is going on. */
export function drawView(lot: Pick<Lot, "grid" | "gates">, view: LotView, at: number): string {
  const { grid } = lot;
  const inside = view.cars.flatMap((car) =>
    car.cells ? [{ pose: grid.poseAt(car.cells) as Pose, ...styleOf(car) }] : [],
  );
  const closed = [...view.closed, ...(view.strangers ?? []).flatMap(({ held }) => held)].map((point) =>
    grid.cellAt(point),
  );
  const moving = view.cars.filter((car) => car.command && !car.paused).length;
  const news = [
    ...alarmsOf(view, view.cars).map((alarm) => printable(`ALARM ${alarm.text}`)),
    ...view.cars.filter((car) => car.state !== "parked").map((car) => describeCar(car, at)),
  ];
  const more = news.length > MOST_LINES_OF_CARS ? [`and ${news.length - MOST_LINES_OF_CARS} more`] : [];
  const { cars, capacity } = view;
  const taken =
    cars.length > capacity ? `${countCars(cars)}, ${capacity} safe slots` : `${cars.length} of ${capacity} slots taken`;
  const summary = `${taken}, ${moving} moving`;
  return [drawLot(lot, inside, closed), "", summary, ...news.slice(0, MOST_LINES_OF_CARS), ...more].join("\n");
}

/** Draws over the last frame. What does not fit the terminal is cut, or it would scroll. */
export function showFrame(text: string): void {
  const { rows = 24 } = process.stdout;
  const lines = text.split("\n").slice(0, Math.max(1, rows - 1));
  process.stdout.write(`\x1b[H\x1b[?7l${lines.join("\x1b[K\n")}\x1b[K\n\x1b[J\x1b[?7h`);
}
