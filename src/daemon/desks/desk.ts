import type { LotEvent } from "../../controller/events.ts";
import type { ClientMessage, Request } from "../../protocol/from-client.ts";
import type { DaemonMessage, Ok } from "../../protocol/from-daemon.ts";
import { Refusal } from "../../protocol/refusal.ts";
import { type Engine, unavailable } from "../engine.ts";
import type { Peer } from "../peer.ts";
import { digestOf } from "../secrets.ts";

/** One welcomed connection. `receive` throws a Refusal to say no. */
export interface Visit<Message extends ClientMessage = ClientMessage> {
  receive(message: Message): void;
  /** Whether no rate limit applies to this message. */
  isFree?(message: Message): boolean;
  end(): void;
}

export function send(engine: Engine, peer: Peer, message: DaemonMessage): void {
  engine.afterCommit(() => peer.send(message));
}

export const errorFor = ({ code, message }: Refusal, id?: string): DaemonMessage => ({
  type: "error",
  id,
  code,
  message,
});

/**
 * Answers a request. Its event happens at most once: the answer is stored with it, and a repeat gets that answer.
 * `eventOf` may throw a Refusal, or give no event for a request that changes nothing.
 */
export function answerOnce(
  engine: Engine,
  peer: Peer,
  scope: string,
  request: Request,
  eventOf: () => LotEvent | undefined,
  details: () => Partial<Ok> = () => ({}),
): void {
  const { id } = request;
  const reply = (ok: Ok): void =>
    engine.afterCommit(
      () => peer.send(ok),
      () => peer.send(errorFor(unavailable(), id)),
    );
  const digest = digestOf(JSON.stringify(Object.entries(request).sort(([a], [b]) => (a < b ? -1 : 1))));
  // JSON spells out lone surrogates, which SQLite would store alike.
  const storedId = JSON.stringify(id).slice(1, -1);
  const known = engine.receipt(scope, storedId);
  if (known && known.digest !== digest) throw new Refusal("id_reused", "This id was used for another request");
  if (known) {
    reply({ type: "ok", id, ...JSON.parse(known.answer) });
    return;
  }
  const accept = (): void => {
    const fields = details();
    engine.keepReceipt({ scope, id: storedId, digest, answer: JSON.stringify(fields) });
    reply({ type: "ok", id, ...fields });
  };
  const event = eventOf();
  if (event) engine.submit(event, accept);
  else accept();
}
