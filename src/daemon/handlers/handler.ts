import type { LotEvent } from "../../controller/events.ts";
import type { ClientMessage, Ping, Request } from "../../protocol/from-client.ts";
import type { DaemonMessage, Ok } from "../../protocol/from-daemon.ts";
import { Refusal } from "../../protocol/refusal.ts";
import { type Engine, unavailable } from "../engine.ts";
import type { Peer } from "../peer.ts";
import { digestOf } from "../secrets.ts";

/** One welcomed connection. `receive` throws a Refusal to say no. */
export interface Visit<Message extends ClientMessage = ClientMessage> {
  receive(message: Message): void;
  onPing?(ping: Ping): void;
  /** Whether no rate limit applies to this message. */
  isFree?(message: Message): boolean;
  end(): void;
}

/** For all but commands, which only the dispatcher sends. */
export function send(engine: Engine, peer: Peer, message: Exclude<DaemonMessage, { type: "command" }>): void {
  engine.afterCommit(() => peer.send(message));
}

export const errorFor = ({ code, message }: Refusal, id?: string): Extract<DaemonMessage, { type: "error" }> => ({
  type: "error",
  id,
  code,
  message,
});

/** The same for each repeat, although a repeat is older. */
function digestOfRequest(request: Request): string {
  const content = Object.entries(request).filter(([field]) => field !== "ageSeconds");
  return digestOf(JSON.stringify(content.sort(([a], [b]) => (a < b ? -1 : 1))));
}

/**
 * Answers a request. Its event happens at most once: the answer is stored with it, and a repeat gets that answer.
 * `eventOf` may throw a Refusal, or give no event. Returns the answer's fields.
 */
export function answerOnce(
  engine: Engine,
  peer: Peer,
  scope: string,
  request: Request,
  eventOf: () => LotEvent | undefined,
  details: () => Partial<Ok> = () => ({}),
): Partial<Ok> {
  const { id } = request;
  const reply = (ok: Ok): void =>
    engine.afterCommit(
      () => peer.send(ok),
      () => peer.send(errorFor(unavailable(), id)),
    );
  const digest = digestOfRequest(request);
  // JSON spells out lone surrogates, which SQLite would store alike.
  const storedId = JSON.stringify(id).slice(1, -1);
  const known = engine.receipt(scope, storedId);
  if (known && known.digest !== digest) throw new Refusal("id_reused", "This id was used for another request");
  let fields: Partial<Ok> = known ? JSON.parse(known.answer) : {};
  if (known) {
    reply({ type: "ok", id, ...fields });
    return fields;
  }
  const accept = (): void => {
    fields = details();
    // Watching belongs to the connection, and doing it twice does no harm.
    if (request.type !== "watch") engine.keepReceipt({ scope, id: storedId, digest, answer: JSON.stringify(fields) });
    reply({ type: "ok", id, ...fields });
  };
  const event = eventOf();
  if (event) engine.submit(event, accept);
  else accept();
  return fields;
}
