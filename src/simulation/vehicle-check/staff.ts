import type { Connection } from "../../daemon/connection.ts";
import type { Garage } from "../../daemon/garage.ts";
import { PROTOCOL_VERSION } from "../../protocol/fields.ts";
import type { DaemonMessage, Status } from "../../protocol/from-daemon.ts";

/** The car's owner and the lot's operator. They speak the protocol, without a socket. */
export class Staff {
  /** As the owner was last told. Undefined while an answer is awaited. */
  state?: Status["state"];
  private readonly phone: Connection;
  private readonly desk: Connection;
  private ticket?: string;
  private requests = 0;

  constructor(garage: Garage) {
    const connect = (role: "app" | "operator"): Connection => {
      const connection = garage.connect({ address: "check", send: (message) => this.hear(message), close() {} });
      connection.receive(JSON.stringify({ type: "hello", protocol: PROTOCOL_VERSION, role }));
      return connection;
    };
    this.phone = connect("app");
    this.desk = connect("operator");
  }

  watch(ticket: string): void {
    this.ticket = ticket;
    this.asOwner("watch");
  }

  asOwner(type: "watch" | "pickup" | "cancel" | "collect"): void {
    this.state = undefined;
    this.phone.receive(JSON.stringify({ type, id: String(++this.requests), ticket: this.ticket }));
  }

  asOperator(type: "stop" | "resume"): void {
    this.desk.receive(JSON.stringify({ type, id: String(++this.requests) }));
  }

  /** Gives a car that has reached its slot or the gate somewhere to go. */
  keepCarBusy(): void {
    if (this.state === "parked") this.asOwner("pickup");
    else if (this.state === "ready") this.asOwner("cancel");
  }

  private hear(message: DaemonMessage): void {
    if (message.type === "status") this.state = message.state;
  }
}
