import NodeWebSocket from "ws";
import { MAX_FRAME_BYTES, MAX_SECONDS } from "../protocol/fields.ts";
import type { ClientMessage, Hello, Request } from "../protocol/from-client.ts";
import type { DaemonMessage, Ok } from "../protocol/from-daemon.ts";
import { Refusal } from "../protocol/refusal.ts";
import { withAge } from "../protocol/request-age.ts";
import { LONGEST_TIMEOUT_MS } from "../protocol/timers.ts";
import { diagnose } from "./diagnose.ts";

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 2_000;
const SILENCE_SECONDS = 30;
/** The silence is counted in thirds, and a ping goes out after the second. */
const SILENCE_PARTS = 3;
const TOO_BIG = 1009;
/** The age that takes the most digits. */
const OLDEST_MS = 1000 * MAX_SECONDS - 1;

const helloTooBig = (): Refusal => new Refusal("bad_message", "The hello is too large: check the id, key and token");

export interface ConnectionOptions {
  /** The daemon's address, such as `http://127.0.0.1:8080`, `https://example.com/garage/` or `ws://127.0.0.1:8080/ws`. */
  url: string;
  token?: string;
  /** A connection that is silent for this long, despite a ping, is given up and made anew. 30 by default; Infinity is never. */
  silenceSeconds?: number;
  /** Called with true after each welcome, and with false after each lost connection or failed attempt. */
  onConnection?(connected: boolean): void;
  /** Something answers at the address, and no socket has opened yet. The client keeps trying. */
  onTrouble?(explanation: string): void;
  /** The daemon refused the host name, the site or the hello, or this client was replaced by another. It will not connect again. */
  onRefused?(refusal: Refusal): void;
}

type WithoutId<Each> = Each extends unknown ? Omit<Each, "id"> : never;

interface OpenRequest {
  request: Request;
  ageMs(): number;
  resolve(ok: Ok): void;
  reject(error: Error): void;
}

export function socketUrl(address: string): string {
  const url = new URL(address.includes("://") ? address : `ws://${address}`);
  if (!/^(http|ws)s?:$/.test(url.protocol)) throw new TypeError(`${address} is not an http, https, ws or wss address`);
  return `${url.protocol.replace("http", "ws")}//${url.host}${url.pathname.replace(/\/$/, "/ws")}`;
}

function silenceMsOf({ silenceSeconds }: ConnectionOptions): number {
  const ms = 1000 * (silenceSeconds ?? SILENCE_SECONDS);
  if (!(ms > 0)) throw new RangeError(`silenceSeconds must be a number above 0, and is ${silenceSeconds}`);
  return ms;
}

// randomUUID is missing on pages that are not served over TLS or from loopback.
const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");

/** Counts milliseconds from now. The monotonic clock stands while a phone sleeps, and the date may be set back. */
function stopwatch(): () => number {
  const [date, monotonic] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - date, performance.now() - monotonic);
}

/** A connection that comes back by itself, and repeats each request, under the same id, until it is answered. */
export class Link {
  private readonly options: ConnectionOptions;
  private readonly silencePartMs: number;
  /** The first is dialled. Until one has opened, a path may be the socket's own or a prefix. */
  private urls: string[];
  private readonly closing = new AbortController();
  private hasOpened = false;
  private isDiagnosing = false;
  private readonly hello: () => Hello;
  private readonly onMessage: (message: DaemonMessage) => void;
  private readonly open = new Map<string, OpenRequest>();
  private socket?: NodeWebSocket;
  private timer?: ReturnType<typeof setTimeout>;
  private retryMs = FIRST_RETRY_MS;
  private silences = 0;
  private welcomed = false;
  private endedBy?: Error;

  constructor(options: ConnectionOptions, hello: () => Hello, onMessage: (message: DaemonMessage) => void) {
    this.options = options;
    this.silencePartMs = silenceMsOf(options) / SILENCE_PARTS;
    const url = socketUrl(options.url);
    this.urls = url.endsWith("/ws") ? [url] : [url, `${url}/ws`];
    this.hello = hello;
    this.onMessage = onMessage;
    this.dial();
  }

  get isClosed(): boolean {
    return this.endedBy !== undefined;
  }

  /** Lost when there is no connection: for messages that the daemon asks for again. */
  send(message: ClientMessage): void {
    if (this.welcomed) this.socket?.send(JSON.stringify(message));
  }

  /** Rejects with a Refusal when the daemon says no. */
  ask(fields: WithoutId<Request>): Promise<Ok> {
    if (this.endedBy) return Promise.reject(this.endedBy);
    const request = { ...fields, id: newId() } as Request;
    // The daemon would hang up on it at every reconnect, before it read the requests behind it.
    const bytes = new TextEncoder().encode(JSON.stringify(withAge(request, OLDEST_MS))).length;
    if (bytes > MAX_FRAME_BYTES) {
      return Promise.reject(
        new Refusal("bad_message", `The request has ${bytes} bytes, and the limit is ${MAX_FRAME_BYTES}`),
      );
    }
    return new Promise((resolve, reject) => {
      this.open.set(request.id, { request, ageMs: stopwatch(), resolve, reject });
      this.send(request);
    });
  }

  close(cause: Error = new Error("The client was closed")): void {
    this.endedBy ??= cause;
    this.closing.abort();
    this.hangUp();
    for (const { reject } of this.open.values()) reject(cause);
    this.open.clear();
  }

  private dial(): void {
    const Socket = (globalThis as { WebSocket?: unknown }).WebSocket ?? NodeWebSocket;
    const socket = new (Socket as typeof NodeWebSocket)(this.urls[0]);
    this.socket = socket;
    this.silences = 0;
    socket.onopen = () => {
      this.hasOpened = true;
      socket.send(JSON.stringify({ ...this.hello(), token: this.options.token }));
    };
    socket.onmessage = ({ data }) => this.receive(String(data));
    socket.onclose = ({ code }) => (code === TOO_BIG && !this.welcomed ? this.giveUp(helloTooBig()) : this.redial());
    // Node's own WebSocket does not always follow a failed attempt with a close.
    socket.onerror = () => this.redial();
    if (this.silencePartMs > LONGEST_TIMEOUT_MS) return;
    const countSilence = (): void => (++this.silences < SILENCE_PARTS ? this.pingIfQuiet() : this.redial());
    this.timer = setInterval(countSilence, this.silencePartMs);
  }

  private pingIfQuiet(): void {
    if (this.silences === SILENCE_PARTS - 1) this.send({ type: "ping" });
  }

  private hangUp(): void {
    clearTimeout(this.timer);
    this.welcomed = false;
    const { socket } = this;
    if (!socket) return;
    this.socket = undefined;
    socket.onopen = socket.onmessage = socket.onclose = socket.onerror = () => {};
    socket.close();
  }

  private async explainFailure(url: string): Promise<void> {
    if (this.isDiagnosing) return;
    this.isDiagnosing = true;
    const diagnosis = await diagnose(url, this.closing.signal);
    this.isDiagnosing = false;
    if (!diagnosis || this.hasOpened || this.endedBy) return;
    if (diagnosis.isRefusal) this.giveUp(new Refusal("bad_message", diagnosis.text));
    else this.options.onTrouble?.(diagnosis.text);
  }

  private redial(): void {
    this.hangUp();
    // A client that has been let in once outlasts any mistake in a proxy.
    if (!this.hasOpened) {
      void this.explainFailure(this.urls[0]);
      this.urls = [...this.urls.slice(1), this.urls[0]];
    }
    // Jitter, so that a restarted daemon is not met by every vehicle at once.
    this.timer = setTimeout(() => this.dial(), this.retryMs * (0.5 + Math.random() / 2));
    this.retryMs = Math.min(2 * this.retryMs, LAST_RETRY_MS);
    this.options.onConnection?.(false);
  }

  private receive(text: string): void {
    this.silences = 0;
    let message: DaemonMessage;
    try {
      message = JSON.parse(text);
    } catch {
      this.redial();
      return;
    }
    if (message?.type === "welcome") {
      this.welcomed = true;
      this.retryMs = FIRST_RETRY_MS;
      for (const { request, ageMs } of this.open.values()) this.send(withAge(request, ageMs()));
      this.options.onConnection?.(true);
    }
    if (message?.type === "ok" || message?.type === "error") this.settle(message);
    else if (message) this.onMessage(message);
  }

  private settle(answer: Extract<DaemonMessage, { type: "ok" | "error" }>): void {
    // The daemon hangs up after this one, and the request is repeated once it is back.
    if (answer.type === "error" && answer.code === "unavailable") return;
    const request = this.open.get(answer.id ?? "");
    this.open.delete(answer.id ?? "");
    if (answer.type === "ok") {
      request?.resolve(answer);
      return;
    }
    const refusal = new Refusal(answer.code, answer.message);
    request?.reject(refusal);
    const isFinal = answer.code === "unauthorized" || (!this.welcomed && answer.code !== "rate_limited");
    if (answer.id === undefined && isFinal) this.giveUp(refusal);
    else if (answer.id === undefined) this.onMessage(answer);
  }

  private giveUp(refusal: Refusal): void {
    this.close(refusal);
    this.options.onRefused?.(refusal);
  }
}
