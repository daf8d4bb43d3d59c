import { GOING_AWAY, type Peer } from "../../daemon/peer.ts";
import type { ClientMessage } from "../../protocol/from-client.ts";
import type { DaemonMessage } from "../../protocol/from-daemon.ts";
import type { Reading } from "../../protocol/read.ts";

export interface Listener {
  onSaid(message: ClientMessage): void;
  /** A frame of the vehicle's that is no message of the protocol. */
  onUnreadable(reason: string): void;
  onTold(message: DaemonMessage): void;
}

/** Stands between the daemon and the vehicle. It hears both, and can add a message, hold permits back or hang up. */
export class Wire {
  withholdsPermits = false;
  private readonly listener: Listener;
  /** The vehicle's latest connection. */
  private vehicle?: Peer;

  constructor(listener: Listener) {
    this.listener = listener;
  }

  /** Pages and phones pass through unheard. */
  tap(peer: Peer): Peer {
    let isPerson = false;
    const onFrame = (reading: Reading): void => {
      const message = reading.refusal ? undefined : reading.message;
      if (message?.type === "hello") isPerson = message.role !== "vehicle";
      if (isPerson) return;
      if (message?.type === "hello") this.vehicle = peer;
      if (reading.refusal) this.listener.onUnreadable(reading.refusal.message);
      else this.listener.onSaid(reading.message);
    };
    const send = (message: DaemonMessage): void => {
      if (peer !== this.vehicle) peer.send(message);
      else if (message.type !== "permit" || !this.withholdsPermits) this.send(message);
    };
    return { ...peer, send, onFrame };
  }

  send(message: DaemonMessage): void {
    this.listener.onTold(message);
    this.vehicle?.send(message);
  }

  hangUp(): void {
    this.vehicle?.close(GOING_AWAY, "The check hangs up, to see the vehicle come back");
  }
}
