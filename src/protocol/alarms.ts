import { type CarView, isOutOfAction, type LotFields } from "./view.ts";

export const ALARM_KINDS = ["stopped", "unreachable", "faulted", "misplaced", "gate_held", "cut_off"] as const;

export interface Alarm {
  kind: (typeof ALARM_KINDS)[number];
  car?: string;
  text: string;
}

/** What needs an operator now. */
export function alarmsOf(lot: LotFields, cars: Iterable<CarView>): Alarm[] {
  const alarms: Alarm[] = lot.mode === "stopped" ? [{ kind: "stopped", text: "All movement is stopped" }] : [];
  for (const car of cars) if (isOutOfAction(car)) alarms.push(alarmAbout(car));
  for (const car of lot.cutOff) alarms.push({ kind: "cut_off", car, text: `${car} has no guaranteed way out` });
  return alarms;
}

function alarmAbout({ id: car, state, health, fault }: CarView): Alarm {
  if (health === "misplaced") return { kind: "misplaced", car, text: `${car} ${fault}: confirm where it stands` };
  if (state === "entering") {
    return {
      kind: "gate_held",
      car,
      text: `${car} was told to enter and may be on the gate: place it or strike it off`,
    };
  }
  if (health === "faulted") return { kind: "faulted", car, text: `${car} cannot go on: ${fault}` };
  return { kind: "unreachable", car, text: `${car} does not answer` };
}
