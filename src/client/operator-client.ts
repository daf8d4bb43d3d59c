import type { Cells, Point } from "../lot/grid.ts";
import { PROTOCOL_VERSION } from "../protocol/fields.ts";
import type { DemoRequest, Trial } from "../protocol/from-client.ts";
import type { CarPose, DaemonMessage, DemoState, FloorPlan, Ok, Snapshot } from "../protocol/from-daemon.ts";
import type { ViewChange } from "../protocol/view.ts";
import { type ConnectionOptions, Link } from "./link.ts";

/** Between the requests of a long row, to stay under the daemon's usual rate limit. */
export const REQUEST_GAP_MS = 12;

export interface OperatorOptions extends ConnectionOptions {
  /** The whole lot, after each connect. */
  onSnapshot?(snapshot: Snapshot, lot: FloorPlan): void;
  /** What changed since, in order. */
  onChanges?(changes: ViewChange[], secondsPerCell: number): void;
  /** With this, the poses that vehicles report are passed on: all that are known after each snapshot, and then new ones. */
  onPoses?(poses: CarPose[]): void;
  onDemo?(demo: DemoState): void;
}

/** An operator's side of the protocol. Each request rejects with a Refusal when the daemon says no. */
export class OperatorClient {
  private readonly options: OperatorOptions;
  private readonly link: Link;
  private lot?: FloorPlan;
  private stoppedAt?: number | null;

  constructor(options: OperatorOptions) {
    this.options = options;
    this.link = new Link(
      options,
      () => ({ type: "hello", protocol: PROTOCOL_VERSION, role: "operator", poses: options.onPoses && true }),
      (message) => this.receive(message),
    );
  }

  /** No car starts after this, but some may still move: see the answer's `motion`. */
  async stop(): Promise<Ok> {
    // A resume that follows at once means this stop.
    this.stoppedAt = undefined;
    const ok = await this.link.ask({ type: "stop" });
    this.stoppedAt = ok.stoppedAt;
    return ok;
  }

  /** Ends the stop that this client knows of. If the lot was stopped again since, it is refused. */
  resume(): Promise<Ok> {
    return this.link.ask({ type: "resume", stoppedAt: this.stoppedAt ?? undefined });
  }

  closeCells(cells: Point[]): Promise<Ok> {
    return this.link.ask({ type: "close", cells });
  }

  openCells(cells: Point[]): Promise<Ok> {
    return this.link.ask({ type: "open", cells });
  }

  /** Says where a car really stands, as `[rear, front]`. `others` are placed in the same step, as after a swap. */
  place(car: string, cells: Cells, others?: { car: string; cells: Cells }[]): Promise<Ok> {
    return this.link.ask({ type: "place", car, cells, others });
  }

  /** Gives a stay to a car that is inside without one, where it says or on `cells`. The answer has its ticket. */
  adopt(car: string, cells?: Cells): Promise<Ok> {
    return this.link.ask({ type: "adopt", car, cells });
  }

  /** Frees the cells of a car that has no stay, and is not where it says. */
  dismiss(car: string): Promise<Ok> {
    return this.link.ask({ type: "dismiss", car });
  }

  /** Ends the stay of a car that is no longer in the lot. With `unlessWell`, not if it is connected and well. */
  strike(car: string, guard: { unlessWell?: boolean } = {}): Promise<Ok> {
    return this.link.ask({ type: "strike", car, ...guard });
  }

  /** Answers as these actions would, and changes nothing. Without `search`, that is the worst case, and comes at once. */
  preview(actions: Trial[], options: { search?: boolean } = {}): Promise<Ok> {
    return this.link.ask({ type: "preview", actions, ...options });
  }

  /** Lets a vehicle that has lost its key connect with a new one, within ten minutes. */
  rekey(car: string): Promise<Ok> {
    return this.link.ask({ type: "rekey", car });
  }

  /** Replaces a lost ticket, which stops working. The answer has the new one. */
  reticket(car: string): Promise<Ok> {
    return this.link.ask({ type: "reticket", car });
  }

  /** A pickup on the owner's behalf. */
  call(car: string, when: { inSeconds?: number } = {}): Promise<Ok> {
    return this.link.ask({ type: "call", car, ...when });
  }

  /** A cancel on the owner's behalf. */
  repark(car: string): Promise<Ok> {
    return this.link.ask({ type: "repark", car });
  }

  /** A collect on the owner's behalf. */
  handover(car: string): Promise<Ok> {
    return this.link.ask({ type: "handover", car });
  }

  steerDemo(wishes: Omit<DemoRequest, "type" | "id">): Promise<Ok> {
    return this.link.ask({ type: "demo", ...wishes });
  }

  close(): void {
    this.link.close();
  }

  private receive(message: DaemonMessage): void {
    if (message.type === "welcome") this.lot = message.lot;
    const lots =
      message.type === "snapshot"
        ? [message.view]
        : message.type === "update"
          ? message.changes.map(({ lot }) => lot)
          : [];
    for (const lot of lots) if (lot?.stoppedAt !== undefined) this.stoppedAt = lot.stoppedAt;
    if (message.type === "snapshot" && this.lot) this.options.onSnapshot?.(message, this.lot);
    if (message.type === "update") this.options.onChanges?.(message.changes, message.secondsPerCell);
    if (message.type === "poses") this.options.onPoses?.(message.cars);
    if (message.type === "demo") this.options.onDemo?.(message);
  }
}
