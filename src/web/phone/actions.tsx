import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Stage } from "./stage.ts";
import type { WatchedCar } from "./watched-car.ts";

const USUAL_MINUTES = [0, 5, 15];
const MOST_MINUTES = 24 * 60;

export function Actions({ car, stage }: { car: WatchedCar; stage: Stage }): VNode | null {
  if (stage === "leaving" || stage === "left") return null;
  const isForLater = stage === "queued" && car.status?.scheduled;
  return (
    <fieldset class="stack owner-actions" disabled={car.connection !== "connected"} aria-busy={car.isBusy}>
      {stage === "arriving" || stage === "parked" ? (
        <CallForm car={car} />
      ) : (
        // These keep clear of the big button's place, so that a double tap on Call does nothing more.
        <>
          <div class="row">
            <button type="button" class="second" onClick={() => car.cancel()}>
              {isForLater ? "Cancel" : "Cancel and park it again"}
            </button>
            {isForLater && (
              <button type="button" class="second" onClick={() => car.pickup(0)}>
                Bring it now
              </button>
            )}
          </div>
          <button type="button" class="big collect" disabled={stage !== "ready"} onClick={() => car.collect()}>
            Collect
          </button>
        </>
      )}
    </fieldset>
  );
}

function CallForm({ car }: { car: WatchedCar }): VNode {
  const [usual, setUsual] = useState(0);
  const [typed, setTyped] = useState("");
  const minutes = typed === "" ? usual : Number(typed);
  const choose = (value: number): void => {
    setUsual(value);
    setTyped("");
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    void car.pickup(60 * minutes);
  };
  return (
    <form class="stack" onSubmit={submit}>
      <fieldset class="when" aria-label="When">
        {USUAL_MINUTES.map((value) => (
          <button
            key={value}
            type="button"
            aria-pressed={typed === "" && value === usual}
            onClick={() => choose(value)}
          >
            {value === 0 ? "Now" : `${value} min`}
          </button>
        ))}
        <input
          type="number"
          inputMode="numeric"
          min={0}
          max={MOST_MINUTES}
          placeholder="Other"
          aria-label="Other number of minutes"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </fieldset>
      <button type="submit" class="primary big">
        {minutes > 0 ? `Have it ready in ${minutes} min` : "Call my car now"}
      </button>
    </form>
  );
}
