import type { VNode } from "preact";
import { type CarView, describeDelay, expectedAt, isOutOfAction } from "../../protocol/view.ts";
import { describeCar } from "../common/car-words.ts";
import { formatClock, formatCount, formatSeconds } from "../common/format.ts";
import { Swatch } from "../map/legend.tsx";
import { lookOf } from "../map/looks.ts";
import { pickedCars } from "../map/scene.ts";
import type { LiveLot } from "./live-lot.ts";
import type { Picking } from "./picking.ts";

const REQUESTS_SHOWN = 50;
const NO_BLOCKERS = new Set<string>();
const LAST = Number.MAX_SAFE_INTEGER;

/** The countdown of a called car, where there is one to believe. */
export function etaOf(lot: LiveLot, car: CarView): string | undefined {
  if (car.calledAt === null || car.state === "leaving") return undefined;
  if (car.state === "ready") return "At gate";
  if (lot.view.fields.mode === "stopped" || isOutOfAction(car) || car.delay) return "On hold";
  return car.readyAt === null || car.readyAt < lot.now()
    ? undefined
    : formatSeconds(Math.max(1, (car.readyAt - lot.now()) / 1000));
}

export function waitsFor(car: CarView): string | undefined {
  const { state, blockers, dueAt, gate } = car;
  const reason = describeDelay(car) ?? car.reason;
  if (state === "ready") return `Waits for its owner at gate ${gate}`;
  if (state === "scheduled" && dueAt !== null) return `Wanted at ${formatClock(dueAt)}`;
  if (reason) return reason;
  if (blockers.length === 0) return undefined;
  return blockers.length === 1 ? `${blockers[0]} makes way` : `${formatCount(blockers.length)} cars make way`;
}

/** Pickups, soonest first, and then arrivals. */
export function Queue({ picking: { lot, selection, onSelect } }: { picking: Picking }): VNode {
  const picked = new Set(pickedCars(selection));
  const requests = [...lot.view.cars.values()]
    .filter(({ state }) => state !== "parked")
    .sort((a, b) => expectedAt(a) - expectedAt(b) || (a.calledAt ?? LAST) - (b.calledAt ?? LAST));
  const pickups = requests.filter(({ calledAt }) => calledAt !== null).length;
  return (
    <section class="card queue" aria-label="Queue">
      <div class="row spread">
        <h2>Queue</h2>
        <span class="muted small">
          {formatCount(pickups)} out · {formatCount(requests.length - pickups)} in
        </span>
      </div>
      {requests.length === 0 && <p class="muted empty">Nobody is waiting. Pick a car to call it.</p>}
      <ol class="list">
        {requests.slice(0, REQUESTS_SHOWN).map((car) => (
          <li key={car.id}>
            <button
              type="button"
              class="line"
              aria-current={picked.has(car.id)}
              onClick={() => onSelect({ car: car.id })}
            >
              <Swatch sample={lookOf(car, NO_BLOCKERS)} />
              <span class="grow">
                <strong>{car.id}</strong>{" "}
                <span class="muted small below">{[describeCar(car), waitsFor(car)].filter(Boolean).join(" · ")}</span>
              </span>
              <strong class="eta">{etaOf(lot, car)}</strong>
            </button>
          </li>
        ))}
        {requests.length > REQUESTS_SHOWN && (
          <li>
            <p class="muted">And {formatCount(requests.length - REQUESTS_SHOWN)} more</p>
          </li>
        )}
      </ol>
    </section>
  );
}
