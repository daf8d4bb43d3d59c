import type { Stay } from "../controller/state.ts";
import { isPaused } from "../controller/stay/rules.ts";
import type { Entry } from "../journal/ledger.ts";
import type { Command } from "../protocol/command.ts";
import { isOpen, openCommands } from "../protocol/view.ts";
import type { Engine } from "./engine.ts";
import type { Peer } from "./peer.ts";
import { type Driver, Permits } from "./permits.ts";
import type { Settings } from "./settings.ts";
import { Watchdog } from "./watchdog.ts";

interface Sending {
  /** The car waits for these, and so stands still if they are held back. */
  isAwaited: boolean;
  /** An earlier `proceed` may have been lost with them. */
  isRepeat: boolean;
}

/** The one way out for all that sets a car off: commands, first or repeated, `proceed`, `retreat` and permits. */
export class Dispatcher {
  readonly watchdog: Watchdog;
  readonly permits: Permits;
  private readonly engine: Engine;
  private readonly peerOf: (car: string) => Peer | undefined;
  /** By car: the latest command that was opened. */
  private readonly opened = new Map<string, number>();
  /** Those whose last word was `proceed`. Any other may remember a halt, even one that this journal does not. */
  private readonly proceeding = new WeakSet<Peer>();

  constructor(engine: Engine, settings: Settings, driverOf: (car: string) => Driver | undefined) {
    this.engine = engine;
    this.peerOf = (car) => driverOf(car)?.peer;
    this.watchdog = new Watchdog(engine, settings, (car) => this.repeat(car, false));
    this.permits = new Permits(engine, driverOf, this.watchdog.secondsPerCell);
    engine.on("failed", () => this.opened.clear());
  }

  /** Sends what this event opens, halts or lets go on, and all that is open to a vehicle that has come back. */
  follow({ event, changes: { stays = [], gone = [] } }: Entry): void {
    const returned = event.type === "connected" ? event.car : undefined;
    for (const car of gone) this.opened.delete(car);
    for (const change of stays) if (change.id !== returned) this.followStay(change, false);
    if (returned) this.followStay(stays.find(({ id }) => id === returned) ?? { id: returned }, true);
  }

  stop(): void {
    this.watchdog.stop();
    this.permits.stop();
  }

  private followStay(change: Partial<Stay> & { id: string }, hasReturned: boolean): void {
    const stay = this.engine.controller.stays.get(change.id);
    if (!stay?.command) return;
    const open = openCommands(stay);
    const isChanged = Boolean(change.command || change.following);
    const fresh = isChanged ? open.filter(({ seq }) => seq > (this.opened.get(stay.id) ?? -1)) : [];
    this.opened.set(stay.id, open[open.length - 1].seq);
    const isLetGo = change.motion === "driving";
    const isRepeat = fresh.length < open.length && (hasReturned || isLetGo);
    const isHalted = typeof change.haltAt === "number" || (hasReturned && stay.haltAt !== null);
    if (!isPaused(stay) && (isChanged || isRepeat || isHalted))
      this.watchdog.watch(stay, fresh.length < open.length, hasReturned && !isLetGo);
    if (isRepeat || isHalted) this.repeat(stay.id, isLetGo);
    else if (fresh.length > 0) this.send(stay.id, fresh, { isAwaited: true, isRepeat: false });
  }

  private repeat(car: string, isAwaited: boolean): void {
    const stay = this.engine.controller.stays.get(car);
    if (!stay) return;
    if (stay.haltAt !== null) this.sendHalt(stay, stay.haltAt);
    else if (!isPaused(stay)) this.send(car, openCommands(stay), { isAwaited, isRepeat: true });
  }

  private sendHalt(stay: Stay, at: number): void {
    const peer = this.peerOf(stay.id);
    if (!peer) return;
    this.engine.afterCommit(() => {
      this.proceeding.delete(peer);
      // Each halt and each retreat has a time of its own, so one that has been called off is known by that.
      const retreatsFrom = stay.motion === "retreating" && stay.haltAt === at ? stay.command : null;
      peer.send(retreatsFrom ? { type: "retreat", at, seq: retreatsFrom.seq } : { type: "halt", at });
      if (retreatsFrom) this.permits.renew(stay.id);
    });
  }

  /** A stop or a report can come between deciding and sending, so the check is made as the messages leave. */
  private send(car: string, commands: Command[], { isAwaited, isRepeat }: Sending): void {
    const { engine } = this;
    const peer = this.peerOf(car);
    if (!peer) return;
    engine.afterCommit(() => {
      const stay = engine.isUp && engine.controller.stays.get(car);
      const due = stay ? commands.filter(({ seq }) => isOpen(stay, seq)) : [];
      if (!stay || due.length === 0) return;
      if (!engine.controller.mayGoOn(stay)) {
        if (isAwaited || stay.paths) engine.report({ type: "withheld", car });
        return;
      }
      const open = openCommands(stay);
      if (stay.paths && (isRepeat || !this.proceeding.has(peer))) peer.send({ type: "proceed", seq: open[0].seq });
      this.proceeding.add(peer);
      this.permits.renew(car);
      for (const command of due) {
        const after = open.findLast(({ seq }) => seq < command.seq)?.seq;
        peer.send(command.action === "drive" && after !== undefined ? { ...command, after } : command);
      }
    });
  }
}
