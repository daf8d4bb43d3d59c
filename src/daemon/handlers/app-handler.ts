import type { LotEvent } from "../../controller/events.ts";
import { endingOf, PickupQueue } from "../../controller/progress.ts";
import type { Changes, Stay } from "../../controller/state.ts";
import { statusOf } from "../../controller/views.ts";
import type { Entry } from "../../journal/ledger.ts";
import type { AppMessage } from "../../protocol/from-client.ts";
import { EXACT_PLACES, type Status, type Welcome } from "../../protocol/from-daemon.ts";
import { Refusal } from "../../protocol/refusal.ts";
import { secondsLeft } from "../../protocol/request-age.ts";
import { Allowance } from "../allowance.ts";
import type { Engine } from "../engine.ts";
import type { Peer } from "../peer.ts";
import { digestOf } from "../secrets.ts";
import { answerOnce, errorFor, send, type Visit } from "./handler.ts";

const MOST_GUESSERS = 10_000;

type AppRequest = Extract<AppMessage, { id: string }>;

interface Audience {
  stay: Stay;
  /** Each with the cars that its connection watches. */
  peers: Map<Peer, Set<string>>;
  /** What it last heard, apart from countdowns. */
  gist: string;
  ahead?: number;
}

export class AppHandler {
  private readonly engine: Engine;
  private readonly guessesPerMinute: number;
  /** By car. */
  private readonly audiences = new Map<string, Audience>();
  /** By address, oldest first. */
  private readonly guessers = new Map<string, Allowance>();
  private queue: PickupQueue;

  constructor(engine: Engine, guessesPerMinute: number) {
    this.engine = engine;
    this.guessesPerMinute = guessesPerMinute;
    this.queue = new PickupQueue(engine.controller.stays);
    engine.on("decided", (entry) => this.announce(entry));
    engine.on("started", () => {
      this.queue = new PickupQueue(engine.controller.stays);
    });
  }

  welcome(peer: Peer, welcome: Welcome): Visit<AppMessage> {
    const watched = new Set<string>();
    send(this.engine, peer, welcome);
    return {
      receive: (message) => "id" in message && this.receive(peer, watched, message),
      end: () => {
        for (const car of watched) {
          const peers = this.audiences.get(car)?.peers;
          if (peers?.delete(peer) && peers.size === 0) this.audiences.delete(car);
        }
      },
    };
  }

  private receive(peer: Peer, watched: Set<string>, request: AppRequest): void {
    const { ticket, type } = request;
    const stay = this.find(peer, watched, ticket);
    const watches = type === "watch" || type === "pickup";
    try {
      answerOnce(this.engine, peer, `ticket ${digestOf(ticket)}`, request, () => eventOf(request, stay));
    } finally {
      if (watches && !stay) {
        const ending = endingOf(this.engine.ledger.endOf?.(ticket));
        send(this.engine, peer, { type: "status", ticket, state: "left", ending });
      }
    }
    if (watches && stay) this.watch(peer, watched, stay);
  }

  /** Undefined for a car that has left. An address that guesses is refused even a right guess, or it could go on. */
  private find(peer: Peer, watched: Set<string>, ticket: string): Stay | undefined {
    const now = this.engine.clock.now();
    const stay = this.engine.controller.byTicket.get(ticket);
    if (stay && watched.has(stay.id)) return stay;
    const guesses = this.guessers.get(peer.address);
    if (guesses && guesses.left(now) < 1) throw new Refusal("rate_limited", "Too many unknown tickets; wait a moment");
    if (stay || this.engine.ledger.knows(ticket)) return stay;
    const allowance = guesses ?? new Allowance(this.guessesPerMinute / 60, this.guessesPerMinute, now);
    allowance.take(now);
    this.guessers.set(peer.address, allowance);
    if (this.guessers.size > MOST_GUESSERS) this.guessers.delete(this.guessers.keys().next().value as string);
    throw new Refusal("unknown_ticket", "No car has this ticket");
  }

  private watch(peer: Peer, watched: Set<string>, stay: Stay): void {
    const status = this.statusOf(stay);
    const audience = this.audiences.get(stay.id) ?? {
      stay,
      peers: new Map(),
      gist: gistOf(status, stay),
      ahead: status.ahead,
    };
    this.audiences.set(stay.id, audience);
    audience.peers.set(peer, watched.add(stay.id));
    send(this.engine, peer, status);
  }

  private statusOf(stay: Stay): Status {
    const status = statusOf(stay, this.engine.controller.fields, this.engine.now());
    const ahead = stay.calledAt === null ? -1 : this.queue.inOrder.indexOf(stay);
    if (ahead >= 0) status.ahead = ahead;
    return status;
  }

  /** The watched cars that may have news. */
  private concernedBy({ lot, stays = [] }: Changes, hasQueueChanged: boolean): Iterable<string> {
    if (lot?.mode) return this.audiences.keys();
    const cars = stays.map(({ id }) => id);
    if (!hasQueueChanged) return cars;
    this.queue.inOrder.forEach(({ id }, ahead) => {
      if (hasMovedInQueue(this.audiences.get(id), ahead)) cars.push(id);
    });
    return cars;
  }

  private announce({ event, changes }: Entry): void {
    const hasQueueChanged = this.queue.follow(changes);
    if (this.audiences.size === 0) return;
    // First, because a status names its ticket.
    if (event.type === "reticket") this.shutOut(event.car);
    for (const car of this.concernedBy(changes, hasQueueChanged)) {
      const audience = this.audiences.get(car);
      // A second `ready` would make an app collect twice.
      if (!audience || audience.stay.state === "leaving") continue;
      const status = this.statusOf(audience.stay);
      if (status.state === "left") status.ending = endingOf(event.type);
      const gist = gistOf(status, audience.stay);
      if (gist === audience.gist && !hasMovedInQueue(audience, status.ahead)) continue;
      for (const peer of audience.peers.keys()) send(this.engine, peer, status);
      [audience.gist, audience.ahead] = [gist, status.ahead];
    }
    for (const car of changes.gone ?? []) this.disband(car);
  }

  private shutOut(car: string): void {
    const replaced = errorFor(new Refusal("unknown_ticket", `The ticket of ${car} has been replaced`));
    for (const peer of this.audiences.get(car)?.peers.keys() ?? []) send(this.engine, peer, replaced);
    this.disband(car);
  }

  private disband(car: string): void {
    for (const watched of this.audiences.get(car)?.peers.values() ?? []) watched.delete(car);
    this.audiences.delete(car);
  }
}

/** The position of a car that is on its way is part of it, so that its owner sees progress. */
function gistOf({ state, gate, reason, called, scheduled, occupied }: Status, stay: Stay): string {
  const progress = state === "ready" ? stay.deadline : state !== "parked" && stay.cells;
  return JSON.stringify([state, gate, reason, called, scheduled, occupied, stay.readyAt, stay.dueAt, progress]);
}

function hasMovedInQueue(audience: Audience | undefined, ahead: number | undefined): boolean {
  if (!audience || audience.ahead === ahead) return false;
  if (ahead === undefined || audience.ahead === undefined || ahead <= EXACT_PLACES) return true;
  return Math.abs(ahead - audience.ahead) >= ahead / 10;
}

function eventOf(request: AppRequest, stay: Stay | undefined): LotEvent | undefined {
  if (request.type === "watch") return undefined;
  if (!stay) throw new Refusal("wrong_state", "The car has left");
  if (request.type !== "pickup") return { type: request.type, car: stay.id };
  return { type: "pickup", car: stay.id, inSeconds: secondsLeft(request.inSeconds, request.ageSeconds) };
}
