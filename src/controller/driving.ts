// A vehicle that follows paths has several commands open, so that it need not stop between them.
import { type DriveCommand, samePlace } from "../protocol/command.ts";
import { openCommands } from "../protocol/view.ts";
import { needsNextPath } from "../vehicle/motion.ts";
import { mayOpen } from "./clearance.ts";
import { commandFor } from "./commands.ts";
import type { Draft } from "./draft.ts";
import type { Stay, Step } from "./state.ts";

/** For a car with a drive open: as many more as it needs to keep its speed, and no more, since none is taken back. */
export function openFurtherDrives(draft: Draft, stay: Stay): void {
  const { agenda, lot } = draft;
  while (lot.vehicle && stay.command?.action === "drive") {
    const open = openCommands(stay) as DriveCommand[];
    const step = agenda.after(agenda.get(open[open.length - 1].seq) as Step);
    if (step?.car !== stay.id || step.action !== "move" || !mayOpen(draft, stay, step)) return;
    const next = commandFor(lot, stay, step);
    const paths = open.map(({ path }) => path);
    if (next.action !== "drive" || !needsNextPath(lot.vehicle, paths, next.path)) return;
    // A vehicle's report of its place must tell how far it has come.
    if (open.some(({ from }) => samePlace(from, next.to))) return;
    draft.setStay(stay, { following: [...stay.following, next], toldSeq: next.seq });
  }
}
