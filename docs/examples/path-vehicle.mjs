// A car that steers along its paths, reports its pose and uses permits, for a lot with a `vehicle`.
// Run it with: node path-vehicle.mjs [http://127.0.0.1:8080] [SPEED]
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { VehicleClient } from "puzzlepark";

const [url = "http://127.0.0.1:8080", faster = 1] = process.argv.slice(2);
const TICK_SECONDS = 0.02;
/** It corrects an error over about this distance. */
const SETTLING_METRES = 2;
/** It goes from one leg's angle to the next while its wheels can turn so far, half before the joint and half after. */
const BLEND_DEGREES = 5;

/** Stands for your hardware. `x`, `y` and `heading` are those of the middle of the rear axle. */
const car = { x: 0, y: 0, heading: 0, speed: 0, wheelAngle: 0, gear: 0, shiftingSeconds: 0 };
/** What is left to drive, as `{start, gear, length, curvature, limit, passed?}`. The last leg of a drive has `passed`. */
let legs = [];
/** How far the car is along the first of them, and the curvature of the one before. */
let [along, curvatureBehind] = [0, 0];
/** `onStandstill` is set from a halt until its proceed. */
let [isOnPaths, onStandstill] = [false, undefined];

const client = new VehicleClient({
  url,
  token: process.env.PUZZLEPARK_VEHICLE_TOKEN,
  vehicleId: `mine-${process.pid}`,
  key: randomUUID(),
  permits: true,
  pose: () => (isOnPaths ? { x: car.x, y: car.y, heading: car.heading, metresPerSecond: car.speed } : undefined),
  // Entering, leaving, and the rare move that comes without a path.
  async drive({ kind = "gate" }) {
    isOnPaths = false;
    await sleep((1000 * client.lot.timing[kind]) / faster);
  },
  paths: {
    follow: (command) => new Promise((passed) => addLegs(command, passed)),
    halt: () =>
      new Promise((stands) => {
        onStandstill = stands;
      }),
    proceed() {
      onStandstill = undefined;
    },
    forget() {
      [legs, along, isOnPaths, car.speed] = [[], 0, false, 0];
    },
  },
  onReleased: () => process.exit(),
});
console.log("ticket", await client.arrive());

const clamp = (value, limit) => Math.max(-limit, Math.min(limit, value));

/** The pose of a car that stands centred on `[rear, front]`. */
function poseOn([rear, front]) {
  const { cellMetres, vehicle } = client.lot;
  const x = ((rear[1] + front[1] - 1) / 2) * cellMetres;
  const y = ((rear[0] + front[0] - 1) / 2) * cellMetres;
  const heading = Math.atan2(front[0] - rear[0], front[1] - rear[1]);
  return moved({ x, y, heading }, vehicle.rearOverhangMetres - vehicle.lengthMetres / 2, 0);
}

/** Where an arc leads. */
function moved({ x, y, heading }, metres, curvature) {
  const turn = metres * curvature;
  const chord = Math.abs(turn) < 1e-9 ? metres : (2 * Math.sin(turn / 2)) / curvature;
  const direction = heading + turn / 2;
  return { x: x + chord * Math.cos(direction), y: y + chord * Math.sin(direction), heading: heading + turn };
}

function addLegs({ from, to, path }, passed) {
  console.log("drive to", JSON.stringify(to));
  let start = poseOn(from);
  // A real car asks its sensors where it is.
  if (!isOnPaths) Object.assign(car, start);
  isOnPaths = true;
  for (const { metres, curvature, metresPerSecond: limit = client.lot.vehicle.metresPerSecond } of path) {
    legs.push({ start, gear: Math.sign(metres), length: Math.abs(metres), curvature, limit });
    start = moved(start, metres, curvature);
  }
  legs.at(-1).passed = passed;
}

/** How the car lies from its place on the path. */
function errors() {
  const { start, gear, curvature } = legs[0];
  const { x, y, heading } = moved(start, gear * along, curvature);
  return {
    ahead: (car.x - x) * Math.cos(heading) + (car.y - y) * Math.sin(heading),
    left: (car.y - y) * Math.cos(heading) - (car.x - x) * Math.sin(heading),
    turned: Math.sin(car.heading - heading),
  };
}

/** Moves its place on the path up to the car, and drops the legs that it has passed. */
function keepUp() {
  along += car.gear * errors().ahead;
  while (legs[0]?.gear === car.gear) {
    const { length, curvature, passed } = legs[0];
    const rollsOn = legs[1]?.gear === car.gear;
    const isPassed = rollsOn ? along >= length : along >= length - 0.005 && car.speed === 0;
    if (!isPassed) return;
    [along, curvatureBehind] = rollsOn ? [along - length, curvature] : [0, legs[1]?.curvature ?? 0];
    legs.shift();
    passed?.();
  }
}

/** Slow enough to enter each leg within its limit, and to stop at a change of gear and at the end of the last drive. */
function wantedSpeed() {
  const braking = 0.95 * client.lot.vehicle.metresPerSecondSquared;
  const slowingTo = (speed, metres) => Math.sqrt(speed ** 2 + 2 * braking * Math.max(0, metres));
  let [speed, metres] = [Infinity, -along - car.speed * TICK_SECONDS];
  for (let index = 0; legs[index]?.gear === car.gear; index++) {
    speed = Math.min(speed, slowingTo(legs[index].limit, metres));
    metres += legs[index].length;
  }
  return Math.min(speed, slowingTo(0, metres - 0.002));
}

/** The path's curvature, blended across the joints, and then corrected by the car's errors. */
function wantedCurvature() {
  const [{ length, curvature }, next] = legs;
  const { steeringDegreesPerSecond = Infinity } = client.lot.vehicle;
  const blendMetres = car.speed * Math.max(TICK_SECONDS, BLEND_DEGREES / steeringDegreesPerSecond) + 0.001;
  const shareBeyond = (metresToJoint) => 0.5 - clamp(metresToJoint / blendMetres, 0.5);
  const midTick = along + (car.speed * TICK_SECONDS) / 2;
  const fromNext = next?.gear === car.gear ? shareBeyond(length - midTick) * (next.curvature - curvature) : 0;
  const ofPath = curvature + fromNext + shareBeyond(midTick) * (curvatureBehind - curvature);
  const { left, turned } = errors();
  return ofPath - left / SETTLING_METRES ** 2 - (2 * car.gear * turned) / SETTLING_METRES;
}

function tick() {
  const { vehicle } = client.lot;
  const { wheelbaseMetres = 1, steeringDegreesPerSecond = Infinity } = vehicle;
  if (legs[0].gear === -car.gear) car.shiftingSeconds = vehicle.gearChangeSeconds;
  car.gear = legs[0].gear;
  const angle = Math.atan(wheelbaseMetres * clamp(wantedCurvature(), 1 / vehicle.turnRadiusMetres));
  // At a standstill it changes gear and turns its wheels before it rolls.
  const isReady = car.speed > 0 || (car.shiftingSeconds <= 0 && Math.abs(angle - car.wheelAngle) < 0.02);
  const speed = isReady && !onStandstill ? wantedSpeed() : 0;

  // Send `speed` and `angle` to your hardware here. These lines play its part.
  car.shiftingSeconds -= TICK_SECONDS;
  car.speed += clamp(speed - car.speed, vehicle.metresPerSecondSquared * TICK_SECONDS);
  car.wheelAngle += clamp(angle - car.wheelAngle, (steeringDegreesPerSecond * TICK_SECONDS * Math.PI) / 180);
  Object.assign(car, moved(car, car.gear * car.speed * TICK_SECONDS, Math.tan(car.wheelAngle) / wheelbaseMetres));

  keepUp();
}

// Timers fire late, so the clock says how many ticks are due.
let tickedUntil = performance.now();
setInterval(() => {
  for (; tickedUntil < performance.now(); tickedUntil += (1000 * TICK_SECONDS) / faster) if (legs.length > 0) tick();
  if (car.speed === 0) onStandstill?.();
}, 1000 * TICK_SECONDS);
