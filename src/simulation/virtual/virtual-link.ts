import type { ClientMessage, Hello, Request } from "../../protocol/from-client.ts";
import type { DaemonMessage } from "../../protocol/from-daemon.ts";
import { withAge } from "../../protocol/request-age.ts";
import type { VirtualGarage, VirtualSocket } from "./virtual-garage.ts";

const REDIAL_MS = 500;
/** On a network that loses messages, whatever has had no answer for this long is sent again. */
const PATIENCE_MS = 3_000;

export type Answer = Extract<DaemonMessage, { type: "ok" | "error" }>;
export type Question = Request extends infer Each ? (Each extends unknown ? Omit<Each, "id"> : never) : never;

/** A client's connection in virtual time. It comes back by itself, and repeats each request until it is answered. */
export class VirtualLink {
  private readonly world: VirtualGarage;
  private readonly name: string;
  private readonly hello: () => Hello;
  private readonly onMessage: (message: DaemonMessage) => void;
  private readonly open = new Map<string, { request: Request; askedAt: number; answered?(answer: Answer): void }>();
  private socket?: VirtualSocket;
  private cancelTimer?: () => void;
  private welcomed = false;
  private asked = 0;

  /** `name` keeps its request ids apart from those of other links. */
  constructor(world: VirtualGarage, name: string, hello: () => Hello, onMessage: (message: DaemonMessage) => void) {
    this.world = world;
    this.name = name;
    this.hello = hello;
    this.onMessage = onMessage;
    this.connect();
  }

  send(message: ClientMessage): void {
    if (this.welcomed) this.socket?.send(message);
  }

  ask(question: Question, answered?: (answer: Answer) => void): void {
    const request = { ...question, id: `${this.name}-${++this.asked}` } as Request;
    this.open.set(request.id, { request, askedAt: this.world.clock.now(), answered });
    this.send(request);
    if (this.socket) this.cancelTimer ??= this.world.clock.after(PATIENCE_MS, () => this.retry());
  }

  /** With `abandon`, the old socket is left looking open, as after a change of network. */
  connect(abandon = false): void {
    this.disconnect(abandon);
    const socket = this.world.dial(
      (message) => socket === this.socket && this.receive(message),
      () => socket === this.socket && this.connectLater(),
    );
    this.socket = socket;
    socket.send(this.hello());
    this.cancelTimer = this.world.clock.after(PATIENCE_MS, () => this.retry());
  }

  /** Until `connect` is called again. */
  disconnect(abandon = false): void {
    if (!abandon) this.socket?.close();
    this.cancelTimer?.();
    this.socket = this.cancelTimer = undefined;
    this.welcomed = false;
  }

  private connectLater(): void {
    this.disconnect();
    this.cancelTimer = this.world.clock.after(REDIAL_MS, () => this.connect());
  }

  private repeatRequests(): void {
    const now = this.world.clock.now();
    for (const { request, askedAt } of this.open.values()) this.send(withAge(request, now - askedAt));
  }

  private retry(): void {
    this.cancelTimer = undefined;
    if (!this.welcomed) this.connect();
    else if (this.open.size > 0) {
      this.repeatRequests();
      this.cancelTimer = this.world.clock.after(PATIENCE_MS, () => this.retry());
    }
  }

  private receive(message: DaemonMessage): void {
    if (message.type === "welcome" && !this.welcomed) {
      this.welcomed = true;
      this.repeatRequests();
    }
    const isAnswer = message.type === "ok" || (message.type === "error" && message.code !== "unavailable");
    const asked = isAnswer ? this.open.get(message.id ?? "") : undefined;
    if (asked && isAnswer) {
      this.open.delete(asked.request.id);
      asked.answered?.(message);
    }
    if (this.welcomed) this.onMessage(message);
  }
}
