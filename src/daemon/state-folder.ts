import { homedir } from "node:os";
import { join } from "node:path";

/** Where this user's puzzlepark keeps what outlasts a run. Throws for a user who has no home. */
export const stateFolder = (): string =>
  join(process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"), "puzzlepark");
