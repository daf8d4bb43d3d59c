// What becomes of a journal when the daemon is started with a lot file that differs from the journal's lot.
import type { EventOf } from "../controller/events.ts";
import { LotChange } from "../controller/lot-change.ts";
import { readyLot } from "../designer/design.ts";
import { refit } from "../designer/obstacles/refit.ts";
import type { Entry } from "../journal/ledger.ts";
import { withReader } from "../journal/maintenance.ts";
import { InputError } from "../lot/input-error.ts";
import type { Lot } from "../lot/lot.ts";
import { vehicleKey } from "../lot/vehicle-profile.ts";
import { nameCars } from "../protocol/car-names.ts";
import { withVehicleTiming } from "../vehicle/manoeuvres/catalogue.ts";

export interface PlannedChange {
  /** Proven. */
  lot: Lot;
  entry: Entry & { event: EventOf<"lot_changed"> };
}

/** Only reads the journal. Undefined when its lot stays as it is. Throws an InputError when the lot cannot change. */
export async function planChange(path: string, stored: Lot, given: Lot): Promise<PlannedChange | undefined> {
  const difference = differenceBetween(stored, given);
  // Only when it matters, because a new vehicle's manoeuvres take seconds to find.
  const isRetimed = (): boolean => JSON.stringify(withVehicleTiming(given).timing) !== JSON.stringify(stored.timing);
  const wasProvisional = withReader(path, (reader) => reader.isProvisional());
  if (!difference && !isRetimed() && !wasProvisional) return undefined;
  const { last, at, state } = withReader(path, (reader) => {
    const { last } = reader.range();
    return { last, at: reader.timeOf(last) ?? 0, state: reader.stateAt(last).toState() };
  });
  const stays = state.stays.length;
  if (difference && given.name !== stored.name) {
    const remedy = stays > 0 ? `It has ${stays} ${stays === 1 ? "stay" : "stays"}.` : "Use a new --db file.";
    throw new InputError(
      `${path}: the journal is of another lot, "${stored.name}": ${difference}. ${remedy} ` +
        `If this is that lot after a change, give it the same name in its file.`,
    );
  }
  const refuse = (cars: string[], cause: string, remedy: string): void => {
    if (cars.length === 0) return;
    throw new InputError(
      `${path}: the lot cannot change while these cars ${cause}: ${nameCars(cars)}. ` +
        `Nothing was changed. Serve the lot file as it was, ${remedy}, and try again.`,
    );
  };
  const change = new LotChange(stored, state, at);
  refuse(change.offTheFloor(given), "stand on cells that it would no longer have", "have them leave or place them");
  refuse(change.busy(given), "are on the move, or use a gate that would go", "let them finish");
  refuse(
    change.stranded(given),
    "are on paths that its new vehicle could not finish",
    "let them finish, with `resume` if the lot is stopped, or place them",
  );

  const wanted = await readyLot(difference || wasProvisional ? given : { ...given, slots: stored.slots });
  const fitted = refit(wanted, { lot: stored, cars: [...change.cars.values()], wayHome: change.wayHome });
  if (Array.isArray(fitted)) {
    const ids = [...change.cars.keys()];
    const cars = fitted.map((car) => ids[car]);
    return void refuse(cars, "would have no proven way out", "have them leave");
  }
  const { lot, wayHome, isProvisional } = fitted;
  const isNoBetter =
    isProvisional && wasProvisional && !isRetimed() && !differenceBetween(stored, { ...given, slots: [] });
  if (isNoBetter && lot.slots.length <= stored.slots.length) return undefined;
  const event = { type: "lot_changed", isProvisional } as const;
  return { lot, entry: { id: last + 1, at, event, changes: change.finish(lot, wayHome) } };
}

export function differenceBetween(stored: Lot, given: Lot): string | undefined {
  const differ = (part: (lot: Lot) => unknown[]): boolean =>
    JSON.stringify(part(stored)) !== JSON.stringify(part(given));
  if (differ((lot) => [...lot.grid.map])) return "its map differs";
  if (differ((lot) => lot.gates.map(({ id, pose, use }) => `${id} ${pose} ${use}`).sort())) return "its gates differ";
  if (stored.cellMetres !== given.cellMetres) return `its cells are ${stored.cellMetres} m wide`;
  if (differ((lot) => [lot.vehicle && vehicleKey(lot.vehicle)])) return "its vehicle differs";
  if (stored.egress !== given.egress) return `its egress is ${stored.egress}`;
  if (given.slots.length > 0 && differ((lot) => lot.slots.map(({ pose }) => pose).sort())) return "its slots differ";
  return undefined;
}
