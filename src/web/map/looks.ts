import { type CarView, isAsleep, isOutOfAction } from "../../protocol/view.ts";

export type Look = "parked" | "arriving" | "called" | "ready" | "blocker" | "trouble" | "unconfirmed" | "stranger";

export function lookOf(car: CarView, blockers: ReadonlySet<string>): Look {
  if (car.unconfirmed) return "unconfirmed";
  if ((isOutOfAction(car) && !isAsleep(car)) || car.cabin === "overstaying") return "trouble";
  if (car.state === "ready" || car.state === "leaving") return "ready";
  if (car.calledAt !== null) return "called";
  if (car.state !== "parked") return "arriving";
  return blockers.has(car.id) ? "blocker" : "parked";
}
