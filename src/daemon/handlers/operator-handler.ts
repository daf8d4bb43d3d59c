import type { LotEvent, Placement } from "../../controller/events.ts";
import { viewChangeOf, viewOf } from "../../controller/views.ts";
import type { Entry } from "../../journal/ledger.ts";
import { messageOf } from "../../lot/input-error.ts";
import type { DemoRequest, OperatorMessage } from "../../protocol/from-client.ts";
import type { DemoState, Ok, Welcome } from "../../protocol/from-daemon.ts";
import { Refusal } from "../../protocol/refusal.ts";
import { secondsLeft } from "../../protocol/request-age.ts";
import type { Engine } from "../engine.ts";
import type { Peer } from "../peer.ts";
import type { PoseFeed } from "../pose-feed.ts";
import type { Previews } from "../previews.ts";
import { answerOnce, errorFor, send, type Visit } from "./handler.ts";
import type { VehicleHandler } from "./vehicle-handler.ts";

const WAITS_IN_SNAPSHOT = 200;

type PreviewRequest = Extract<OperatorMessage, { type: "preview" }>;
type OperatorRequest = Exclude<Extract<OperatorMessage, { id: string }>, PreviewRequest>;

export interface DemoControls {
  state(): DemoState;
  /** May throw a Refusal. */
  steer(request: DemoRequest): void;
}

export class OperatorHandler {
  /** Set by the demo alone. */
  demo?: DemoControls;
  private readonly engine: Engine;
  private readonly vehicles: VehicleHandler;
  private readonly previews: Previews;
  private readonly newTicket: () => string;
  /** Each with the last event that its snapshot covers. */
  private readonly operators = new Map<Peer, number>();

  constructor(engine: Engine, vehicles: VehicleHandler, previews: Previews, newTicket: () => string) {
    this.previews = previews;
    this.newTicket = newTicket;
    this.engine = engine;
    this.vehicles = vehicles;
    engine.on("committed", (entries) => this.announce(entries));
  }

  welcome(peer: Peer, welcome: Welcome, poses?: PoseFeed): Visit<OperatorMessage> {
    const { engine } = this;
    send(engine, peer, welcome);
    send(engine, peer, {
      type: "snapshot",
      event: engine.lastEvent,
      at: engine.now(),
      slots: engine.lot.slots.map(({ pose }) => engine.lot.grid.pointsOf(pose)),
      view: viewOf(engine.controller.toState()),
      waits: engine.ledger.recentWaits(WAITS_IN_SNAPSHOT),
      secondsPerCell: this.vehicles.watchdog.secondsPerCell(),
      demo: this.demo?.state(),
    });
    this.operators.set(peer, engine.lastEvent);
    const leavePoses = poses?.join(peer);
    return {
      receive: (message) => "id" in message && this.receive(peer, message),
      isFree: ({ type }) => type === "stop" && engine.controller.fields.mode === "running",
      end: () => {
        this.operators.delete(peer);
        leavePoses?.();
      },
    };
  }

  announceDemo(): void {
    if (!this.demo) return;
    for (const peer of this.operators.keys()) send(this.engine, peer, { type: "demo", ...this.demo.state() });
  }

  private receive(peer: Peer, request: OperatorRequest | PreviewRequest): void {
    if (request.type === "preview") void this.preview(peer, request);
    else
      answerOnce(
        this.engine,
        peer,
        "operator",
        request,
        () => this.eventOf(request),
        () => this.outcomeOf(request),
      );
  }

  /** It changes nothing, so its answer is not stored. */
  private async preview(peer: Peer, { id, actions, search = false }: PreviewRequest): Promise<void> {
    try {
      const events = actions.map((action) => this.eventOf({ ...action, id }) as LotEvent);
      const { capacity, cutOff, checking, proving, closing, crossing } = (await this.previews.after(events, search))
        .fields;
      peer.send({
        type: "ok",
        id,
        capacity,
        cutOff,
        ...(proving && { checking, proving }),
        ...(crossing.length > 0 && { closing, crossing }),
      });
    } catch (error) {
      const failure = new Refusal("wrong_state", `The effect could not be worked out: ${messageOf(error)}`);
      peer.send(errorFor(error instanceof Refusal ? error : failure, id));
    }
  }

  private eventOf(request: OperatorRequest): LotEvent | undefined {
    switch (request.type) {
      case "stop":
        return { type: "stop" };
      case "resume":
        return { type: "resume", stoppedAt: request.stoppedAt };
      case "close":
      case "open":
        return { type: request.type, cells: request.cells };
      case "place":
        return {
          type: "place",
          ...this.placementOf(request),
          others: request.others?.map((each) => this.placementOf(each)),
        };
      case "adopt": {
        const { car, cells } = request;
        const stranger = this.engine.controller.fields.strangers.find(({ id }) => id === car);
        return {
          type: "adopt",
          car,
          cells,
          ticket: this.newTicket(),
          connected: this.vehicles.isConnected(stranger),
          occupied: this.vehicles.isOccupied(stranger),
        };
      }
      case "strike":
        if (request.unlessWell && this.engine.controller.stays.get(request.car)?.health === "online") {
          throw new Refusal("wrong_state", `${request.car} is connected and well: look again whether it is gone`);
        }
        return { type: "strike", car: request.car };
      case "dismiss":
        return { type: request.type, car: request.car };
      case "rekey": {
        const { car } = request;
        return { type: "rekey", car, connected: this.vehicles.isConnected(this.engine.controller.stays.get(car)) };
      }
      case "reticket":
        return { type: "reticket", car: request.car, ticket: this.newTicket() };
      case "call":
        return { type: "pickup", car: request.car, inSeconds: secondsLeft(request.inSeconds, request.ageSeconds) };
      case "repark":
        return { type: "cancel", car: request.car };
      case "handover":
        return { type: "collect", car: request.car };
      case "demo":
        if (!this.demo) throw new Refusal("wrong_state", "This daemon is not a demo");
        this.demo.steer(request);
        return undefined;
    }
  }

  private placementOf({ car, cells }: Omit<Placement, "connected">): Placement {
    return { car, cells, connected: this.vehicles.isConnected(this.engine.controller.stays.get(car)) };
  }

  private outcomeOf(request: OperatorRequest): Partial<Ok> {
    const { fields, unconfirmed, stays } = this.engine.controller;
    const { capacity, cutOff, checking, proving, motion, moving, unknown, stoppedAt, closedAt, closing, crossing } =
      fields;
    return {
      capacity,
      cutOff,
      ...(proving && { checking, proving }),
      ...(request.type === "stop" && { motion, moving, unknown, stoppedAt }),
      ...((request.type === "close" || crossing.length > 0) && { closedAt, closing, crossing }),
      ...(unconfirmed.length > 0 && { unconfirmed }),
      ...((request.type === "adopt" || request.type === "reticket") && { ticket: stays.get(request.car)?.ticket }),
    };
  }

  private announce(entries: readonly Entry[]): void {
    if (this.operators.size === 0) return;
    const all = entries.map(({ id, at, changes }) => viewChangeOf(id, at, changes));
    const secondsPerCell = this.vehicles.watchdog.secondsPerCell();
    for (const [peer, seen] of this.operators) {
      const changes = all.filter(({ event, lot, cars, gone }) => event > seen && (lot || cars || gone));
      if (changes.length > 0) peer.send({ type: "update", changes, secondsPerCell });
    }
  }
}
