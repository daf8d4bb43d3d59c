// A car that steers along its paths by feedback, and so is never quite on them.
//
// It steers by the path's curvature, and corrects that by its distance from the path and the error of its heading (rear
// wheel feedback, in the survey of Paden et al., 2016). It reads both curvature and speed limits a little ahead of
// itself, by as far as it rolls while its controls lag.

import type { Random } from "../../lot/random.ts";
import type { VehiclePose } from "../../protocol/from-client.ts";
import type { Mover, Section } from "../mover.ts";
import { type Arc, arcsOf } from "./arcs.ts";
import { Bicycle, RADIANS_PER_DEGREE, type SteeredProfile } from "./bicycle.ts";
import { Locator } from "./locator.ts";
import { type Axle, type CarOnFloor, clamp, type Offset, parkedOn, spotBeside, withinHalfTurn } from "./plane.ts";
import { type Response, responseOf } from "./response.ts";
import { Route } from "./route.ts";

/** It plans with this share of its brakes, and keeps the rest to correct with. */
const BRAKING_SHARE = 0.97;
/** A run is over when the car stands this near to its end: a share of its clearance, and some in any case. */
const ARRIVAL_PER_CLEARANCE = 0.1;
const LEAST_ARRIVAL_METRES = 0.002;
/** It does not set off until its wheels are this near to the angle that it wants. */
const READY_RADIANS = 2 * RADIANS_PER_DEGREE;
/** The step between two arcs is steered while the wheels can turn so far, half before the joint and half after. */
const BLEND_DEGREES = 5;
const LEAST_BLEND_METRES = 0.002;
/** An error fades over so many wheelbases, or lags if that is further. Quicker corrections would swing. */
const SETTLING_WHEELBASES = 0.75;
const SETTLING_LAGS = 4;
/** So that advancing by a whole number of ticks runs them all. */
const ROUNDING_SECONDS = 1e-9;

export class Follower implements Mover {
  isHalted = false;
  private readonly vehicle: SteeredProfile;
  private readonly floor: CarOnFloor;
  private readonly locator: Locator;
  private readonly response: Response;
  private readonly arrivalMetres: number;
  /** Undefined until its first section says where the car stands. */
  private car?: Bicycle;
  private route = new Route();
  /** The gear that it is in, or changing into. 0 for a car that can start in either. */
  private gear = 0;
  private shiftingSeconds = 0;
  /** The time that has passed since its last tick. */
  private spareSeconds = 0;

  constructor(vehicle: SteeredProfile, cellMetres: number, random: Random) {
    this.vehicle = vehicle;
    this.floor = { vehicle, cellMetres };
    this.locator = new Locator(vehicle, random);
    this.response = responseOf(vehicle);
    this.arrivalMetres = Math.max(LEAST_ARRIVAL_METRES, ARRIVAL_PER_CLEARANCE * vehicle.clearanceMetres);
  }

  get speed(): number {
    return this.car?.speed ?? 0;
  }

  get metres(): number {
    return this.route.metresIntoSection;
  }

  get isIdle(): boolean {
    return this.route.first === undefined;
  }

  add(section: Section): void {
    this.car ??= new Bicycle(this.vehicle, parkedOn(this.floor, section.drive.from));
    const arcs = arcsOf(this.floor, section);
    this.route.addSection(arcs.length > 0 ? arcs : [this.arcOfNoLength(this.car)]);
  }

  halt(): void {
    this.isHalted = true;
  }

  proceed(): void {
    this.isHalted = false;
  }

  stopDead(): void {
    if (this.car) this.car.speed = 0;
    this.route = new Route();
    this.isHalted = false;
  }

  reset(gear = this.gear): void {
    this.stopDead();
    this.car = undefined;
    this.gear = gear;
  }

  advance(seconds: number): number {
    const { car, route } = this;
    const { tickSeconds } = this.response;
    route.sectionsPassed = 0;
    this.spareSeconds += seconds;
    while (car && this.isAtWork() && this.spareSeconds + ROUNDING_SECONDS >= tickSeconds) {
      this.spareSeconds -= tickSeconds;
      this.tick(car);
    }
    if (!this.isAtWork()) this.spareSeconds = 0;
    return route.sectionsPassed;
  }

  quietSeconds(): number {
    if (!this.isAtWork()) return Number.POSITIVE_INFINITY;
    const { metresPerSecond, reverseMetresPerSecond = 0, metresPerSecondSquared } = this.vehicle;
    const { tickSeconds } = this.response;
    const toEnd = this.route.metresLeftOfSection() / Math.max(metresPerSecond, reverseMetresPerSecond);
    const seconds = this.isHalted ? Math.min(toEnd, this.speed / metresPerSecondSquared) : toEnd;
    return tickSeconds * Math.max(1, Math.floor(seconds / tickSeconds)) - this.spareSeconds;
  }

  sensedPose(): VehiclePose | undefined {
    return this.car && this.poseOf(this.locator.read(this.car.axle));
  }

  truePose(): VehiclePose | undefined {
    return this.car && this.poseOf(this.car.axle);
  }

  shove(leftMetres: number): void {
    const { car } = this;
    if (car) car.axle = { ...car.axle, ...spotBeside(car.axle, 0, leftMetres) };
  }

  private poseOf({ x, y, heading }: Axle): VehiclePose {
    return { x, y, heading: withinHalfTurn(heading), metresPerSecond: this.speed };
  }

  private arcOfNoLength({ axle }: Bicycle): Arc {
    const gear = this.route.last?.gear ?? (this.gear || 1);
    return { start: axle, gear, metres: 0, curvature: 0, metresPerSecond: this.vehicle.metresPerSecond };
  }

  private isAtWork(): boolean {
    return !this.isIdle && (!this.isHalted || this.speed > 0);
  }

  private tick(car: Bicycle): void {
    const { route } = this;
    const offset = route.locate(this.locator.read(car.axle));
    this.shiftInto((route.first as Arc).gear);
    const angle = car.wheelAngleFor(this.wantedCurvature(offset));
    const isReady = this.shiftingSeconds === 0 && (car.speed > 0 || Math.abs(angle - car.wheelAngle) <= READY_RADIANS);
    const hasArrived = route.metresLeftOfRun() <= this.arrivalMetres;
    car.tick(this.gear, isReady && !hasArrived && !this.isHalted ? this.wantedSpeed() : 0, angle);
    this.shiftingSeconds = Math.max(0, this.shiftingSeconds - this.response.tickSeconds - ROUNDING_SECONDS);
    this.locator.tick();
    if (hasArrived && car.speed === 0) route.endRun();
    else route.locate(this.locator.read(car.axle));
  }

  /** A run ends only at a standstill, so the car stands whenever the gear differs. */
  private shiftInto(gear: number): void {
    if (this.gear === -gear) this.shiftingSeconds = this.vehicle.gearChangeSeconds;
    this.gear = gear;
  }

  private wantedSpeed(): number {
    const ahead = this.speed * this.response.lagSeconds;
    return this.route.speedAllowed(ahead, BRAKING_SHARE * this.vehicle.metresPerSecondSquared);
  }

  private wantedCurvature({ left, radians }: Offset): number {
    const { speed } = this;
    const { lagSeconds, tickSeconds } = this.response;
    const ahead = speed * lagSeconds;
    const blendSeconds = Math.max(tickSeconds, BLEND_DEGREES / this.vehicle.steeringDegreesPerSecond);
    const blend = Math.max(LEAST_BLEND_METRES, speed * blendSeconds);
    const ofPath = this.route.meanCurvature(ahead - blend / 2, ahead + blend / 2);
    const settling = Math.max(SETTLING_WHEELBASES * this.vehicle.wheelbaseMetres, SETTLING_LAGS * ahead);
    // Without a limit, a car that is far from its path would drive in circles.
    const aside = clamp(left, -settling, settling);
    // These two gains damp the error critically.
    return ofPath - aside / settling ** 2 - (2 * this.gear * radians) / settling;
  }
}
