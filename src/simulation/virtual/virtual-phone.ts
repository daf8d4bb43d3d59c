import { PROTOCOL_VERSION } from "../../protocol/fields.ts";
import type { Status } from "../../protocol/from-daemon.ts";
import type { VirtualGarage } from "./virtual-garage.ts";
import { type Answer, VirtualLink } from "./virtual-link.ts";

type Answered = (answer: Answer) => void;

/** An owner's phone in virtual time. It watches one ticket, and hangs up once the car has left. */
export class VirtualPhone {
  readonly link: VirtualLink;
  status?: Status;
  private readonly ticket: string;

  /** Two phones for one ticket need different names. */
  constructor(world: VirtualGarage, ticket: string, onStatus?: (status: Status) => void, name = "phone") {
    this.ticket = ticket;
    this.link = new VirtualLink(
      world,
      name,
      () => ({ type: "hello", protocol: PROTOCOL_VERSION, role: "app" }),
      (message) => {
        if (message.type === "welcome") this.watch();
        if (message.type !== "status") return;
        this.status = message;
        if (message.state === "left") this.link.disconnect();
        onStatus?.(message);
      },
    );
  }

  watch(): void {
    this.link.ask({ type: "watch", ticket: this.ticket });
  }

  pickup(inSeconds?: number, answered?: Answered): void {
    this.link.ask({ type: "pickup", ticket: this.ticket, inSeconds }, answered);
  }

  cancel(answered?: Answered): void {
    this.link.ask({ type: "cancel", ticket: this.ticket }, answered);
  }

  collect(answered?: Answered): void {
    this.link.ask({ type: "collect", ticket: this.ticket }, answered);
  }
}
