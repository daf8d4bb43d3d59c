import { OperatorClient, REQUEST_GAP_MS } from "../../client/operator-client.ts";
import { messageOf } from "../../lot/input-error.ts";
import { countCars, nameCars } from "../../protocol/car-names.ts";
import type { Command } from "../../protocol/command.ts";
import type { Trial } from "../../protocol/from-client.ts";
import type { DemoState, FloorPlan, Ok, Snapshot } from "../../protocol/from-daemon.ts";
import { type CarView, LiveView, type ViewChange } from "../../protocol/view.ts";
import { ROOT } from "../common/addresses.ts";
import type { Connection } from "../common/header.tsx";
import { Store } from "../common/store.ts";
import { type Ground, groundOf, type Scene } from "../map/scene.ts";
import { Tracks } from "../map/tracks.ts";

const WAITS_KEPT = 200;
/** Longer than on a phone: the snapshot of a large lot takes a while on a slow line. */
const SILENCE_SECONDS = 15;
const NOTICE_MS = 8_000;
/** A change that seems to come later than this means that the daemon's date was put back. */
const LONGEST_DELAY_MS = 5_000;
/** A vehicle's next pose, and the daemon's next message of them, are each a tenth of a second away. */
const POSE_LAG_MS = 250;

export type Action = (client: OperatorClient) => Promise<Ok>;

/** The lot as the daemon reports it, and the operator's way to act on it. */
export class LiveLot extends Store implements Scene {
  connection: Connection = "connecting";
  /** Set while the daemon wants a token. */
  locked?: { wasWrong: boolean };
  /** Undefined until the first snapshot. */
  ground?: Ground;
  view = new LiveView({ mode: "running", work: "idle", closed: [], capacity: 0, cutOff: [], cars: [] });
  revision = 0;
  tracks = new Tracks(POSE_LAG_MS);
  waits: Snapshot["waits"] = [];
  demo?: DemoState;
  /** The outcome of the last action, where it needs words. */
  notice?: { text: string; isProblem: boolean };
  /** Tickets that this page was given. They stay until they are put away, since the daemon does not show one twice. */
  issued: { car: string; ticket: string }[] = [];
  private client: OperatorClient;
  private groundText = "";
  private secondsPerCell = 1;
  /** The daemon's clock less ours, so that a wrong clock here does no harm. */
  private clockOffsetMs = 0;
  private noticeTimer?: ReturnType<typeof setTimeout>;

  constructor(token: string | undefined) {
    super();
    this.client = this.connect(token);
  }

  signIn(token: string): void {
    this.client.close();
    this.client = this.connect(token);
  }

  now(): number {
    return performance.now() + this.clockOffsetMs;
  }

  durationMs(_car: CarView, _command: Command, seconds: number): number {
    // The demo knows its speed at once; the daemon learns it over several moves.
    return 1000 * seconds * (this.demo ? 1 / this.demo.speed : this.secondsPerCell);
  }

  /** A refusal is shown as a notice, and so is what `report` makes of an answer. Returns whether it was done. */
  async act(action: Action, report?: (ok: Ok) => string | undefined): Promise<boolean> {
    try {
      const ok = await action(this.client);
      const text = report?.(ok);
      this.tell(text === undefined ? undefined : { text, isProblem: false });
      return true;
    } catch (error) {
      this.tell({ text: messageOf(error), isProblem: true });
      return false;
    }
  }

  /** One after the other, and on past a refusal. `done` says what became of the cars, as in "3 cars called". */
  async actOnEach(
    cars: string[],
    done: string,
    action: (client: OperatorClient, car: string) => Promise<Ok>,
  ): Promise<void> {
    const refused = new Map<string, string>();
    for (const car of cars) {
      // Sent after a reconnect, it might by then be the wrong thing to do.
      if (this.connection !== "connected") {
        refused.set(car, "The connection was lost");
        continue;
      }
      const turn = new Promise((wake) => setTimeout(wake, cars.length > 1 ? REQUEST_GAP_MS : 0));
      await Promise.all([action(this.client, car).catch((error) => refused.set(car, messageOf(error))), turn]);
    }
    const served = cars.filter((car) => !refused.has(car));
    const [cause] = refused.values();
    const outcomes = [
      served.length > 0 && `${served.length === 1 ? served[0] : countCars(served)} ${done}`,
      cause && (cars.length === 1 ? cause : `Not ${done}: ${nameCars([...refused.keys()])}. ${cause}`),
    ];
    this.tell({ text: outcomes.filter(Boolean).join(". "), isProblem: cause !== undefined });
  }

  preview(trials: Trial[], search: boolean): Promise<Ok> {
    return this.client.preview(trials, { search });
  }

  /** Shows the ticket in this answer, and returns the answer. */
  keepTicket(car: string, ok: Ok): Ok {
    const { ticket } = ok;
    if (ticket) this.issued = [{ car, ticket }, ...this.issued.filter((each) => each.car !== car)];
    return ok;
  }

  putAway(ticket: string): void {
    this.issued = this.issued.filter((each) => each.ticket !== ticket);
    this.announce();
  }

  tell(notice: LiveLot["notice"]): void {
    clearTimeout(this.noticeTimer);
    if (notice) this.noticeTimer = setTimeout(() => this.tell(undefined), NOTICE_MS);
    this.notice = notice;
    this.announce();
  }

  private connect(token: string | undefined): OperatorClient {
    return new OperatorClient({
      url: ROOT.href,
      silenceSeconds: SILENCE_SECONDS,
      token,
      onConnection: (isConnected) => {
        // It only counts as connected once the snapshot is here.
        if (!isConnected) this.connection = "lost";
        this.announce();
      },
      onRefused: ({ code, message }) => {
        this.connection = "connecting";
        if (code === "unauthorized") this.locked = { wasWrong: token !== undefined };
        else [this.ground, this.notice] = [undefined, { text: `${message}. Reload this page.`, isProblem: true }];
        this.announce();
      },
      onSnapshot: (snapshot, plan) => this.startFrom(snapshot, plan),
      onChanges: (changes, secondsPerCell) => {
        this.secondsPerCell = secondsPerCell;
        for (const change of changes) this.apply(change);
        this.announceSoon();
      },
      onPoses: (poses) => {
        this.tracks.add(poses);
        this.tracks.tidy(this.now(), (car) => this.view.cars.has(car));
      },
      onDemo: (demo) => {
        this.demo = demo;
        this.announce();
      },
    });
  }

  private startFrom({ at, slots, view, waits, secondsPerCell, demo }: Snapshot, plan: FloorPlan): void {
    // The same ground keeps the map's zoom through a reconnect.
    const groundText = JSON.stringify([plan, slots]);
    if (groundText !== this.groundText) [this.ground, this.groundText] = [groundOf(plan, slots), groundText];
    [this.view, this.tracks] = [new LiveView(view), new Tracks(POSE_LAG_MS)];
    [this.waits, this.secondsPerCell, this.demo] = [waits, secondsPerCell, demo];
    this.clockOffsetMs = at - performance.now();
    [this.connection, this.locked] = ["connected", undefined];
    this.announce();
  }

  private apply(change: ViewChange): void {
    // No change comes from the future, so the quickest message so far gives the best guess.
    const offsetMs = change.at - performance.now();
    if (offsetMs > this.clockOffsetMs || offsetMs < this.clockOffsetMs - LONGEST_DELAY_MS)
      this.clockOffsetMs = offsetMs;
    this.view.apply(change);
    this.revision++;
    for (const { waitedSeconds: seconds } of change.cars ?? []) {
      if (typeof seconds === "number") this.waits = [...this.waits.slice(1 - WAITS_KEPT), { at: change.at, seconds }];
    }
  }
}
