import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { findCars } from "../../protocol/car-names.ts";
import { describeCar } from "../common/car-words.ts";
import { formatCount } from "../common/format.ts";
import { pickedCars, toggled } from "../map/scene.ts";
import type { Picking } from "./picking.ts";

const CARS_PER_PAGE = 25;

/** A way to every car that needs no map. */
export function CarFinder({ picking: { lot, selection, onSelect } }: { picking: Picking }): VNode {
  const picked = new Set(pickedCars(selection));
  const [text, setText] = useState("");
  const [shown, setShown] = useState(CARS_PER_PAGE);
  const matches = findCars(lot.view.cars.values(), text).map(({ car }) => car);
  return (
    <section class="card stack finder" aria-label="All cars">
      <label class="field">
        Find a car
        <input type="search" value={text} onInput={(event) => setText(event.currentTarget.value)} />
      </label>
      {matches.length === 0 && <p class="muted">{text.trim() ? "No car has that name." : "The lot is empty."}</p>}
      {text.trim() && matches.length > 1 && (
        <button type="button" onClick={() => onSelect({ cars: matches.map(({ id }) => id) })}>
          Select all {formatCount(matches.length)}
        </button>
      )}
      <ul class="list" aria-label="Cars">
        {matches.slice(0, shown).map((car) => (
          <li key={car.id} class="row">
            <input
              type="checkbox"
              aria-label={`Select ${car.id}`}
              checked={picked.has(car.id)}
              onChange={() => onSelect(toggled(selection, car.id))}
            />
            <button
              type="button"
              class="line"
              aria-current={picked.has(car.id)}
              onClick={() => onSelect({ car: car.id })}
            >
              <span class="grow">
                <strong>{car.id}</strong> <span class="muted small below">{describeCar(car)}</span>
              </span>
            </button>
          </li>
        ))}
        {matches.length > shown && (
          <li>
            <button type="button" class="line muted" onClick={() => setShown(2 * shown)}>
              Show more of {formatCount(matches.length)}
            </button>
          </li>
        )}
      </ul>
    </section>
  );
}
