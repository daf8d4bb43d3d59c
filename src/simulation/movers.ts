import { Random } from "../lot/random.ts";
import type { Physics } from "../vehicle/path.ts";
import { ExactMover } from "./exact-mover.ts";
import { isSteered } from "./follower/bicycle.ts";
import { Follower } from "./follower/follower.ts";
import type { Mover } from "./mover.ts";

/** A follower with this seed for its noise, if the profile steers. Other paths are made for a car that moves exactly. */
export const moverFor = ({ vehicle, cellMetres }: Physics, seed?: number): Mover =>
  seed !== undefined && isSteered(vehicle)
    ? new Follower(vehicle, cellMetres, new Random(seed))
    : new ExactMover({ vehicle, cellMetres });
