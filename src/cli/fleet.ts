// The vehicles of one run of `vehicles`: those that it takes over, and new ones.
import { randomBytes, randomUUID } from "node:crypto";
import { Refusal } from "../protocol/refusal.ts";
import { SimulatedVehicle } from "../simulation/simulated-vehicle.ts";
import { FleetFile, type Identity } from "./fleet-file.ts";
import { phoneLink, type Remote } from "./remote.ts";

export interface FleetOptions {
  url: string;
  count: number;
  speed: number;
  dropOffSeconds: number;
  gate?: string;
  prefix?: string;
  plain?: boolean;
}

interface Member {
  identity: Identity;
  vehicle: SimulatedVehicle;
  /** The ticket that its first welcome has, if any. */
  welcomed: Promise<string | undefined>;
  released: Promise<void>;
}

export class Fleet {
  private readonly daemon: Remote;
  private readonly options: FleetOptions;
  private readonly file: FleetFile;
  private readonly members = new Set<Member>();

  constructor(daemon: Remote, options: FleetOptions) {
    this.daemon = daemon;
    this.options = options;
    this.file = new FleetFile(options.url);
  }

  /** Until all have left. */
  async run(): Promise<void> {
    const earlier = this.file.claim().map((identity) => this.connect(identity, true));
    const tickets = await Promise.all(earlier.map(({ welcomed }) => welcomed));
    for (const member of earlier.filter((_, index) => !tickets[index])) this.drop(member);
    const stays = earlier.flatMap((member, index) => (tickets[index] ? [this.follow(member, tickets[index])] : []));
    if (stays.length > 0) console.error(`Took over ${stays.length} of an earlier run's cars.`);
    const newcomers = this.newIds().map((vehicleId) => this.connect({ vehicleId, key: randomUUID() }, false));
    // Before any has a place, so that a kill strands none.
    this.keep();
    await Promise.all([...stays, ...newcomers.map((member) => this.arrive(member))]);
  }

  close(): void {
    this.keep();
    for (const { vehicle } of this.members) vehicle.client.close();
  }

  private keep(): void {
    this.file.keep([...this.members].map(({ identity }) => identity));
  }

  private newIds(): string[] {
    const { count, prefix = `car-${randomBytes(2).toString("hex")}` } = this.options;
    const taken = new Set([...this.members].map(({ vehicle }) => vehicle.id));
    const ids = Array.from({ length: count }, (_, index) => `${prefix}-${index + 1}`);
    return ids.filter((id) => !taken.has(id)).slice(0, Math.max(0, count - taken.size));
  }

  private connect(identity: Identity, isTakenOver: boolean): Member {
    let [onWelcome, onReleased] = [(_ticket?: string): void => {}, (): void => {}];
    const welcomed = new Promise<string | undefined>((resolve) => {
      onWelcome = resolve;
    });
    const released = new Promise<void>((resolve) => {
      onReleased = resolve;
    });
    const { options: connection } = this.daemon;
    const { speed, dropOffSeconds, plain: isPlain } = this.options;
    const onRefused = (refusal: Refusal): void => {
      // Its stay has ended, and another vehicle has its id now.
      if (isTakenOver && /another key/.test(refusal.message)) onWelcome();
      else connection.onRefused?.(refusal);
    };
    const listeners = { onWelcome, onReleased, onRefused };
    const vehicle = new SimulatedVehicle({
      ...connection,
      ...identity,
      ...listeners,
      speed: () => speed,
      dropOffSeconds,
      isPlain,
      isTakenOver,
    });
    const member = { identity, vehicle, welcomed, released };
    this.members.add(member);
    return member;
  }

  private async arrive(member: Member): Promise<void> {
    try {
      await this.follow(member, await member.vehicle.client.arrive({ gate: this.options.gate }));
    } catch (error) {
      if (!(error instanceof Refusal && error.code === "lot_full")) throw error;
      console.log(`${member.vehicle.id} refused: the lot is full`);
      this.drop(member);
    }
  }

  private async follow(member: Member, ticket: string): Promise<void> {
    const { id } = member.vehicle;
    console.log(`${id} ticket ${ticket}\n${id} phone ${phoneLink(this.options.url, ticket)}`);
    await member.released;
    console.log(`${id} left`);
    this.drop(member);
  }

  private drop(member: Member): void {
    member.vehicle.client.close();
    this.members.delete(member);
  }
}
