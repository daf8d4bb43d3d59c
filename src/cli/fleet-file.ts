// The ids and keys of simulated vehicles, kept on disk so that a later run can take their cars over.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { socketUrl } from "../client/link.ts";
import { stateFolder } from "../daemon/state-folder.ts";
import { messageOf } from "../lot/input-error.ts";

const identities = z.array(z.object({ vehicleId: z.string(), key: z.string() }));
export type Identity = z.infer<typeof identities>[number];

/** In a container each run may have the same pid. */
function isAnotherRun(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** One folder for each daemon, and in it one file for each run, named after its process. */
export class FleetFile {
  private readonly folder: string;
  private readonly path: string;
  /** Files of runs that have ended. They go once their vehicles are in this run's own. */
  private claimed: string[] = [];

  constructor(url: string) {
    const daemon = socketUrl(url).replace(/\/ws$/, "").replace("//localhost", "//127.0.0.1");
    this.folder = join(stateFolder(), "vehicles", createHash("sha256").update(daemon).digest("hex").slice(0, 16));
    this.path = this.newPath();
  }

  /** The vehicles of all runs that have ended. No other run gets them. */
  claim(): Identity[] {
    return this.orWarn([], () => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const names = readdirSync(this.folder).filter((name) => /^\d+-.*\.json$/.test(name));
      const left = names.filter((name) => !isAnotherRun(Number.parseInt(name, 10)));
      const all = left.flatMap((name) => this.orWarn([], () => this.take(join(this.folder, name))));
      return [...new Map(all.map((identity) => [identity.key, identity])).values()];
    });
  }

  keep(vehicles: Identity[]): void {
    this.orWarn(undefined, () => {
      if (vehicles.length > 0) {
        writeFileSync(`${this.path}.partial`, JSON.stringify(vehicles), { mode: 0o600 });
        renameSync(`${this.path}.partial`, this.path);
      } else rmSync(this.path, { force: true });
      for (const path of this.claimed.splice(0)) rmSync(path, { force: true });
    });
  }

  private newPath(): string {
    return join(this.folder, `${process.pid}-${randomUUID()}.json`);
  }

  private take(path: string): Identity[] {
    const mine = this.newPath();
    // Only one of two runs that start together can rename it.
    renameSync(path, mine);
    this.claimed.push(mine);
    return identities.parse(JSON.parse(readFileSync(mine, "utf8")));
  }

  private orWarn<Result>(otherwise: Result, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const cause = error instanceof z.ZodError ? "a file there is damaged" : messageOf(error);
      console.error(`warning: ${this.folder}: some cars may not be taken over after a stop: ${cause}`);
      return otherwise;
    }
  }
}
