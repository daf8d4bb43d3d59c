import { POSES_PER_SECOND } from "../protocol/fields.ts";
import type { ClientMessage, Hello, Role } from "../protocol/from-client.ts";
import { readMessage } from "../protocol/read.ts";
import { Refusal } from "../protocol/refusal.ts";
import { Allowance } from "./allowance.ts";
import { type Engine, unavailable } from "./engine.ts";
import { errorFor, send, type Visit } from "./handlers/handler.ts";
import { type Peer, POLICY_VIOLATION, TRY_AGAIN_LATER } from "./peer.ts";
import type { Settings } from "./settings.ts";

/** A burst may be this many seconds' worth of messages. A client that is refused as many again is dropped. */
const BURST_SECONDS = 5;

export interface Reception {
  readonly engine: Engine;
  readonly settings: Settings;
  /** Throws a Refusal, or sends the welcome. */
  welcome(connection: Connection, hello: Hello): Visit;
  forget(connection: Connection): void;
}

/** One client, from its first frame to its last: hello, rate limit, schema, and then its role's handler. */
export class Connection {
  readonly peer: Peer;
  role?: Role;
  private readonly reception: Reception;
  private readonly messages: Allowance;
  /** Poses are counted apart, so that they never use up what other messages need. */
  private readonly poses: Allowance;
  private readonly excess: Allowance;
  private readonly cancelHelloTimer: () => void;
  private visit?: Visit;
  private isOver = false;

  constructor(reception: Reception, peer: Peer) {
    const { engine, settings } = reception;
    const allowance = (perSecond = settings.messagesPerSecond): Allowance =>
      new Allowance(perSecond, BURST_SECONDS * perSecond, engine.clock.now());
    this.reception = reception;
    this.peer = peer;
    this.messages = allowance();
    this.poses = allowance(Math.max(settings.messagesPerSecond, 2 * POSES_PER_SECOND));
    this.excess = allowance();
    this.cancelHelloTimer = engine.clock.after(settings.helloSeconds * 1000, () =>
      this.drop(POLICY_VIOLATION, `No hello within ${settings.helloSeconds} s`),
    );
  }

  /** `text` is undefined for a binary frame. */
  receive(text: string | undefined): void {
    if (this.isOver) return;
    const reading = readMessage(text ?? "", this.role);
    this.peer.onFrame?.(reading);
    const id = reading.refusal ? reading.id : "id" in reading.message ? reading.message.id : undefined;
    try {
      if (!reading.refusal && reading.message.type === "pose") this.count(this.poses, `${POSES_PER_SECOND} poses`);
      else if (reading.refusal || !this.visit?.isFree?.(reading.message)) this.count(this.messages);
      if (reading.refusal) throw reading.refusal;
      this.handle(reading.message);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const endsHello = !this.visit && error.code !== "bad_message" && error.code !== "rate_limited";
      if (endsHello) this.dismiss(error);
      else send(this.reception.engine, this.peer, errorFor(error, id));
    }
  }

  /** Says why, and hangs up. */
  dismiss(refusal: Refusal): void {
    send(this.reception.engine, this.peer, errorFor(refusal));
    this.drop(refusal.code === "unavailable" ? TRY_AGAIN_LATER : POLICY_VIOLATION, refusal.code);
  }

  drop(code: number, reason: string): void {
    const close = (): void => this.peer.close(code, reason);
    this.reception.engine.afterCommit(close, close);
    this.end();
  }

  /** Whatever still arrives on it no longer counts. */
  end(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.cancelHelloTimer();
    this.reception.forget(this);
    this.visit?.end();
  }

  private count(allowance: Allowance, limit = `${this.reception.settings.messagesPerSecond} messages`): void {
    const { engine } = this.reception;
    if (allowance.take(engine.clock.now())) return;
    if (!this.excess.take(engine.clock.now())) this.drop(POLICY_VIOLATION, "rate_limited");
    throw new Refusal("rate_limited", `The limit is ${limit} a second`);
  }

  private handle(message: ClientMessage): void {
    const { engine } = this.reception;
    if (!engine.isUp) throw unavailable();
    if (message.type === "hello") {
      this.visit = this.reception.welcome(this, message);
      this.role = message.role;
      this.cancelHelloTimer();
      // The hello itself may have brought the engine down, and this connection with it.
      if (this.isOver) this.visit.end();
    } else if (message.type === "ping") {
      this.visit?.onPing?.(message);
      send(engine, this.peer, { type: "pong", mark: message.mark });
    } else this.visit?.receive(message);
  }
}
