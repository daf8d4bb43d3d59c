import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Status } from "../../protocol/from-daemon.ts";
import { formatSeconds } from "../common/format.ts";
import { ConnectionBanner, Header, Placeholder } from "../common/header.tsx";
import { Icon } from "../common/icons.tsx";
import { useStore, useTicks } from "../common/store.ts";
import { Actions } from "./actions.tsx";
import { STAGES, type Stage, stageOf } from "./stage.ts";
import type { WatchedCar } from "./watched-car.ts";

const COUNTDOWN_MS = 250;
const STEPS = ["Parked", "Called", "On its way", "Ready"];

export function PhonePage({ car }: { car: WatchedCar }): VNode {
  useStore(car);
  const { status, isUnknown, problem } = car;
  return (
    <>
      <Header />
      <ConnectionBanner connection={car.connection} />
      {isUnknown && <UnknownTicket />}
      {!isUnknown &&
        (status ? <Journey car={car} status={status} /> : <Placeholder>{problem ?? "Finding your car…"}</Placeholder>)}
    </>
  );
}

function UnknownTicket(): VNode {
  return (
    <main class="phone">
      <section class="card hero">
        <span class="emblem unknown">
          <Icon name="warning" />
        </span>
        <h2>We do not know this ticket</h2>
        <p class="muted">
          The link may be incomplete, or from another garage. Open it again from your ticket. If that does not help, the
          staff can call your car for you.
        </p>
      </section>
    </main>
  );
}

function Journey({ car, status }: { car: WatchedCar; status: Status }): VNode {
  useTicks(COUNTDOWN_MS);
  const stage = stageOf(status);
  const { heading, hint, step } = STAGES[stage];
  useEffect(() => {
    document.title = `${heading} · puzzlepark`;
  }, [heading]);
  return (
    <main class="phone">
      <section class="card hero">
        {status.vehicleId && <p class="plate">{status.vehicleId}</p>}
        <Centrepiece car={car} status={status} stage={stage} />
        <div class="stack" role="status">
          <h2>{heading}</h2>
          {status.gate && status.called && stage !== "left" && <p class="gate">Gate {status.gate}</p>}
          <p class="muted">{status.reason ?? hint}</p>
        </div>
        {stage === "ready" && status.collectInSeconds !== undefined && (
          <p class="muted small">It is parked again in {formatSeconds(car.countdown(status.collectInSeconds))}.</p>
        )}
      </section>
      {step !== undefined && (
        <ol class="steps small" aria-label="Progress">
          {STEPS.map((name, index) => (
            <li
              key={name}
              class={index <= step ? "reached" : undefined}
              aria-current={index === step ? "step" : undefined}
            >
              {name}
            </li>
          ))}
        </ol>
      )}
      {car.problem && (
        <p class="problem" role="alert">
          {car.problem}
        </p>
      )}
      <Actions car={car} stage={stage} />
    </main>
  );
}

function Centrepiece({ car, status: { etaSeconds }, stage }: { car: WatchedCar; status: Status; stage: Stage }): VNode {
  if (stage === "arriving" || stage === "parked")
    return (
      <span class="emblem" aria-hidden="true">
        P
      </span>
    );
  if (stage !== "queued" && stage !== "coming") {
    return (
      <span class="emblem done">
        <Icon name="check" />
      </span>
    );
  }
  const seconds = etaSeconds === undefined ? undefined : Math.max(1, car.countdown(etaSeconds));
  return (
    <div class="dial">
      <svg viewBox="0 0 100 100" aria-hidden="true">
        <circle cx={50} cy={50} r={46} />
        <circle cx={50} cy={50} r={46} pathLength={1} stroke-dasharray={`${car.progress()} 1`} />
      </svg>
      <p role="timer">
        <span class="muted small">{seconds === undefined ? "No estimate" : "Ready in"}</span>{" "}
        <strong>
          {seconds === undefined ? "yet" : formatSeconds(seconds < 100 ? seconds : 60 * Math.round(seconds / 60))}
        </strong>
      </p>
    </div>
  );
}
