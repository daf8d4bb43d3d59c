import { printable } from "../lot/draw.ts";
import { describeCells } from "../lot/grid.ts";
import { parseLot } from "../lot/lot-schema.ts";
import { alarmsOf, describeClosing, describeHoldUp, describeStop } from "../protocol/alarms.ts";
import { nameCars } from "../protocol/car-names.ts";
import { describeEffect, effectOf } from "../protocol/effect.ts";
import type { FloorPlan, Ok, Snapshot } from "../protocol/from-daemon.ts";
import { type CarView, isHindered, isOccupied, type LotFields } from "../protocol/view.ts";
import { drawView, LEGEND } from "./draw-view.ts";
import { printJson } from "./options.ts";

export function printAnswer({ type: _type, id: _id, ...answer }: Ok, json: boolean): void {
  const { capacity, cutOff = [], checking = [], proving, ticket, motion, unconfirmed, crossing = [] } = answer;
  if (json) {
    printJson(answer);
    return;
  }
  const lines = [
    crossing.length > 0 &&
      `${describeClosing(answer)}. Keep off until \`status\` no longer says so, or use \`close --wait\`.`,
    `${crossing.length > 0 ? "" : "Done. "}${capacity} slots are safe. Cut off: ${cutOff.join(", ") || "no car"}.`,
    proving && "Ways around the obstacles are being searched for, so more slots may follow.",
    checking.length > 0 && `Checking: ${nameCars(checking)}.`,
    motion && `${describeStop(answer)}.${motion === "stopping" ? " The floor is not safe yet." : ""}`,
    ticket && `Its ticket is ${ticket}.`,
    unconfirmed &&
      `Unconfirmed: ${unconfirmed.join(", ")}. No car moves until each reports, or you confirm, place or strike it.`,
  ];
  for (const line of lines) if (line) console.log(printable(line));
}

export function printPreview(now: LotFields, ok: Ok, json: boolean): void {
  if (json) printAnswer(ok, json);
  else console.log(printable(`${describeEffect(effectOf(now, ok))} Nothing was changed.`));
}

export function printStatus({ view, at, plan }: Snapshot & { plan: FloorPlan }, json: boolean): void {
  if (json) {
    printJson({ ...view, alarms: alarmsOf(view, view.cars) });
    return;
  }
  console.log(`${drawView(parseLot(plan), view, at)}\n\n${LEGEND}\n`);
  const print = (id: string, state: string, health: string, place: string): void =>
    console.log(`${printable(id).padEnd(16)} ${state.padEnd(10)} ${health.padEnd(12)} ${place}`);
  for (const car of view.cars)
    print(
      car.id,
      car.state,
      car.unconfirmed ? "unconfirmed" : (car.trouble ?? car.health),
      placeOf(car) + remarkOn(car),
    );
  for (const { id, cells } of view.strangers ?? [])
    print(id, "no stay", "stranger", cells ? describeCells(cells) : "unknown");
  for (const alarm of alarmsOf(view, view.cars)) {
    const since = alarm.since === null ? "" : `Since ${new Date(alarm.since).toLocaleString("sv")}. `;
    console.log(`\n${printable(alarm.text)}\n  ${since}${printable(describeHoldUp(alarm))}\n  ${alarm.advice}`);
  }
}

const remarkOn = (car: CarView): string =>
  (isOccupied(car) ? ", occupied" : "") + (isHindered(car) ? ", cannot go on" : "");

function placeOf({ cells, reported, unconfirmed }: CarView): string {
  if (reported) return `${describeCells(reported)}, by its own report`;
  return cells ? describeCells(cells) : unconfirmed ? "unknown" : "outside";
}
