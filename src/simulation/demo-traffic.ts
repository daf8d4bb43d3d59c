import { AppClient } from "../client/app-client.ts";
import type { Daemon } from "../daemon/daemon.ts";
import type { DemoControls } from "../daemon/handlers/operator-handler.ts";
import { Random } from "../lot/random.ts";
import type { DemoRequest } from "../protocol/from-client.ts";
import type { DemoState, Status } from "../protocol/from-daemon.ts";
import { Refusal } from "../protocol/refusal.ts";
import { SimulatedVehicle } from "./simulated-vehicle.ts";

const USUAL_FILL = 0.85;
const TICK_MS = 200;
const OWNER_SECONDS = 2;
/** More open pickups than this would only make the queue long. */
const MOST_PICKUPS = 6;

export interface DemoOptions {
  /** Pickups a minute at speed 1. */
  traffic: number;
  speed: number;
  seed: number;
  dropOffSeconds?: number;
}

/** Vehicles and owners for the demo. They use real sockets, and only peek at the daemon to see who is parked. */
export class DemoTraffic implements DemoControls {
  private readonly daemon: Daemon;
  private readonly random: Random;
  private readonly phone: AppClient;
  private readonly vehicles = new Map<string, SimulatedVehicle>();
  /** By car. */
  private readonly tickets = new Map<string, string>();
  /** The tickets of cars that simulated owners have called. A visitor's car waits for the visitor. */
  private readonly called = new Set<string>();
  private readonly usualCars: number;
  private readonly dropOffSeconds?: number;
  private readonly timer: NodeJS.Timeout;
  private traffic: number;
  private speed: number;
  private sample: DemoState["sample"] = null;
  /** The lot fills at full speed, so that there is something to see at once. */
  private isFilling = true;
  /** The next pickup is due at 1. */
  private pickupDue = 0.9;
  private count = 0;

  constructor(daemon: Daemon, { traffic, speed, seed, dropOffSeconds }: DemoOptions) {
    const { engine, operators } = daemon.garage;
    this.daemon = daemon;
    this.traffic = traffic;
    this.speed = speed;
    this.dropOffSeconds = dropOffSeconds;
    this.random = new Random(seed);
    this.usualCars = Math.max(1, Math.floor(USUAL_FILL * engine.lot.slots.length));
    this.phone = new AppClient({ url: daemon.url, onStatus: (status) => this.actAsOwner(status) });
    // An earlier demo's vehicles are gone for good.
    for (const car of [...engine.controller.stays.keys()]) {
      engine.report({ type: "fault", car, reason: "its demo has ended" });
      engine.report({ type: "strike", car });
    }
    // So a journal that was copied here has nothing left to wait for.
    engine.report({ type: "resume" });
    operators.demo = this;
    this.timer = setInterval(() => this.tick(), TICK_MS);
    while (this.vehicles.size < this.usualCars) this.addCar();
  }

  state(): DemoState {
    return { traffic: this.traffic, speed: this.speed, sample: this.sample };
  }

  steer({ addCar, traffic = this.traffic, speed = this.speed }: DemoRequest): void {
    if (addCar && this.vehicles.size >= this.daemon.garage.engine.controller.fields.capacity) {
      throw new Refusal("lot_full", "Every safe slot is taken");
    }
    if (addCar) this.addCar();
    this.traffic = traffic;
    if (speed !== this.speed) this.driveAt(speed);
    this.daemon.garage.operators.announceDemo();
  }

  stop(): void {
    clearInterval(this.timer);
    this.phone.close();
    for (const vehicle of this.vehicles.values()) vehicle.client.close();
  }

  private driveAt(speed: number): void {
    this.speed = speed;
    this.daemon.garage.vehicles.watchdog.expectPace(1 / speed);
  }

  private tick(): void {
    const { controller, lot } = this.daemon.garage.engine;
    const stays = [...controller.stays.values()].filter(({ id }) => this.tickets.has(id));
    const parked = stays.filter(({ state }) => state === "parked");
    if (this.isFilling && (parked.length < this.vehicles.size || controller.fields.work !== "idle")) return;
    if (this.isFilling) this.driveAt(this.speed);
    this.isFilling = false;
    if (!this.sample && parked.length > 0) {
      const { id, ticket } = parked[lot.egress === "limited" ? 0 : Math.floor(parked.length * 0.7)];
      this.setSample({ car: id, ticket });
    }
    if (this.traffic === 0 || controller.fields.mode === "stopped") return;
    if (this.vehicles.size < Math.min(this.usualCars, controller.fields.capacity)) this.addCar();
    this.pickupDue = Math.min(1, this.pickupDue + (this.traffic * this.speed * TICK_MS) / 60_000);
    const others = parked.filter(({ id, ticket }) => id !== this.sample?.car && !this.called.has(ticket));
    if (this.pickupDue < 1 || this.called.size >= MOST_PICKUPS || others.length === 0) return;
    this.pickupDue = this.random.between(-0.3, 0.3);
    const { ticket } = lot.egress === "limited" ? others[others.length - 1] : this.random.pick(others);
    this.called.add(ticket);
    this.phone.pickup(ticket).catch(() => this.called.delete(ticket));
  }

  private actAsOwner({ ticket, state, called }: Status): void {
    if (state === "left" || !called) this.called.delete(ticket);
    if (state !== "ready" || !this.called.has(ticket)) return;
    // A visitor may have collected or cancelled it meanwhile, which is no fault.
    setTimeout(() => this.phone.collect(ticket).catch(() => {}), (1000 * OWNER_SECONDS) / this.speed).unref();
  }

  private addCar(): void {
    const id = `car-${++this.count}`;
    const forget = (): void => {
      vehicle.client.close();
      this.vehicles.delete(id);
      this.tickets.delete(id);
      if (this.sample?.car === id) this.setSample(null);
    };
    const vehicle = new SimulatedVehicle({
      url: this.daemon.url,
      token: this.daemon.garage.settings.vehicleToken,
      vehicleId: id,
      speed: () => (this.isFilling ? Number.POSITIVE_INFINITY : this.speed),
      dropOffSeconds: this.isFilling ? 0 : this.dropOffSeconds,
      onReleased: forget,
    });
    this.vehicles.set(id, vehicle);
    vehicle.client.arrive().then((ticket) => this.tickets.set(id, ticket), forget);
  }

  private setSample(sample: DemoState["sample"]): void {
    this.sample = sample;
    this.daemon.garage.operators.announceDemo();
  }
}
