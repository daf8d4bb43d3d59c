import type { VNode } from "preact";
import { EXACT_PLACES, type Status } from "../../protocol/from-daemon.ts";
import { formatCount, formatMoment, formatSeconds } from "../common/format.ts";
import { Icon } from "../common/icons.tsx";
import { useTicks } from "../common/store.ts";
import { Actions } from "./actions.tsx";
import { FloorSketch } from "./floor-sketch.tsx";
import { STAGES, type Stage, stageOf } from "./stage.ts";
import type { WatchedCar } from "./watched-car.ts";

const COUNTDOWN_MS = 250;
const STEPS = ["Parked", "Called", "On its way", "Ready"];

interface Props {
  car: WatchedCar;
  status: Status;
}

export function Journey({ car, status }: Props): VNode {
  useTicks(COUNTDOWN_MS);
  const stage = stageOf(status);
  const { heading, hint, step } = STAGES[stage];
  const { vehicleId, gate, called, dueInSeconds, missedSecondsAgo, collectInSeconds } = status;
  const momentIn = (seconds: number): string => formatMoment(car.timeIn(seconds), Date.now());
  // A time that was set to the minute comes back a moment short of it.
  const due = stage === "booked" && dueInSeconds !== undefined ? momentIn(dueInSeconds + 2) : undefined;
  // What a booked car waits for is only worth telling when it has no estimate.
  const reason = due && status.etaSeconds !== undefined ? undefined : status.reason;
  return (
    <>
      {missedSecondsAgo !== undefined && !status.occupied && step !== undefined && (
        <p class="missed small" role="status">
          <strong>You missed your pickup.</strong> Nobody came, so the car left the gate {momentIn(-missedSecondsAgo)}.
          Call it again when you are near.
        </p>
      )}
      <section class="card hero">
        <div class="row tags">
          {vehicleId && <p class="plate">{vehicleId}</p>}
          {gate && called && step !== undefined && <p class="gate">Gate {gate}</p>}
        </div>
        <Picture car={car} status={status} stage={stage} />
        <div class="stack" role="status">
          <h2>{heading}</h2>
          {due && <p class="due">It will be at the gate {due}.</p>}
          <p class="muted">{reason ?? hint}</p>
        </div>
        {(stage === "queued" || stage === "coming") && <Wait car={car} status={status} />}
        {stage === "ready" && collectInSeconds !== undefined && (
          <p class="muted small">{describeHandover(car, status)}</p>
        )}
      </section>
      {step !== undefined && <Steps reached={step} />}
      {car.problem && (
        <p class="problem" role="alert">
          {car.problem}
        </p>
      )}
      {car.sending && car.connection === "lost" && (
        <p class="missed small">No answer yet. Keep this page open: it asks again when the connection is back.</p>
      )}
      <Actions car={car} stage={stage} />
    </>
  );
}

function describeHandover(car: WatchedCar, { occupied, collectPaused, collectInSeconds = 0 }: Status): string {
  if (occupied) return "It waits for as long as somebody is in it.";
  // After an outage the time starts afresh.
  if (collectPaused || car.connection === "lost") return "It waits for you.";
  return `It is parked again in ${formatSeconds(car.countdown(collectInSeconds))}.`;
}

function Picture({ car, status, stage }: Props & { stage: Stage }): VNode {
  const plan = car.welcome?.lot;
  if (plan && status.cells && stage !== "leaving")
    return <FloorSketch plan={plan} status={status} cells={status.cells} />;
  const isGone = STAGES[stage].step === undefined;
  const isWrong = stage === "struck" || stage === "lapsed";
  return (
    <span class={`emblem ${isWrong ? "unknown" : isGone ? "done" : ""}`} aria-hidden="true">
      {isGone ? <Icon name={isWrong ? "warning" : "check"} /> : "P"}
    </span>
  );
}

function Wait({ car, status: { etaSeconds, ahead } }: Props): VNode {
  // A countdown that has run out, or that nobody can correct, is not to be believed.
  const left = etaSeconds === undefined || car.connection === "lost" ? 0 : car.countdown(etaSeconds);
  const seconds = left > 0 ? Math.max(1, left) : undefined;
  return (
    <div class="wait">
      <div class="row spread">
        <p role="timer">
          <span class="muted small">{seconds === undefined ? "No estimate just now" : "Ready in"}</span>{" "}
          {seconds && <strong>{formatSeconds(seconds < 100 ? seconds : 60 * Math.round(seconds / 60))}</strong>}
        </p>
        {ahead !== undefined && <p class="muted small">{describePlaceInQueue(ahead)}</p>}
      </div>
      <div class="meter">
        <div style={{ width: `${100 * car.progress()}%` }} />
      </div>
    </div>
  );
}

function describePlaceInQueue(ahead: number): string {
  if (ahead === 0) return "Yours is next";
  return `${ahead > EXACT_PLACES ? "About " : ""}${formatCount(ahead)} ${ahead === 1 ? "car" : "cars"} ahead`;
}

function Steps({ reached }: { reached: number }): VNode {
  return (
    <ol class="steps small" aria-label="Progress">
      {STEPS.map((name, index) => (
        <li
          key={name}
          class={index <= reached ? "reached" : undefined}
          aria-current={index === reached ? "step" : undefined}
        >
          {name}
        </li>
      ))}
    </ol>
  );
}
