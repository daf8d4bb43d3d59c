// The one way from a table to stays.
import { InputError } from "../../../lot/input-error.ts";
import { flagsStayColumns, type Log } from "../columns/log.ts";
import { refuseCounts } from "./checks/counts.ts";
import { type Doubt, doubtError, type Reading, unlessRefused, unreadableDoubt } from "./checks/doubts.ts";
import { refuse, refuseOneDirection } from "./checks/refusals.ts";
import { eventLayoutOf } from "./events/event-layout.ts";
import { readEvents } from "./events/gate-events.ts";
import { type Layout, layoutsOf } from "./rows/layouts.ts";
import { readRows } from "./rows/row-stays.ts";

/** Throws an InputError that says what the table is, or which flag to give, where it cannot be read for certain. */
export function staysOf(log: Log): Reading {
  if (log.rows.length === 0) throw new InputError(`${log.place}: the file has no rows of stays`);
  const layouts = layoutsOf(log);
  const events = eventLayoutOf(log, layouts[0]);
  const first = (events && readEvents(log, events)) ?? readBestLayout(log, layouts);
  const mayBeEvents = !events && !flagsStayColumns(log) && graveDoubt(log, first) !== undefined;
  const reading = (mayBeEvents && unlessRefused(() => readAsEvents(log))) || first;
  const grave = graveDoubt(log, reading);
  if (grave) throw doubtError(log, grave);
  const notes = [...log.notes, ...reading.notes, ...reading.doubts.map(({ text }) => `Take care: ${text}.`)];
  if (reading.stays.length > 0) return { ...reading, notes };
  const [{ line, reason }] = reading.skipped;
  throw new InputError([`${log.place}:${line}: ${reason}, and no other row is a stay either.`, ...notes].join("\n"));
}

function graveDoubt({ options }: Log, { doubts }: Reading): Doubt | undefined {
  const isSettled = ({ settledBy = [] }: Doubt): boolean => settledBy.some((option) => options[option] !== undefined);
  return doubts.find((doubt) => doubt.advice && !isSettled(doubt));
}

/** The "start" and "end" of a row may be those of one passage through a gate. */
function readAsEvents(log: Log): Reading | undefined {
  const layout = eventLayoutOf(log);
  const reading = layout && !layout.directions[0]?.isGuess ? readEvents(log, layout) : undefined;
  return reading && !graveDoubt(log, reading) ? reading : undefined;
}

/** The first that makes sense, or else the likeliest. */
function readBestLayout(log: Log, layouts: Layout[]): Reading {
  const [likeliest] = layouts;
  if (!likeliest) refuse(log);
  if (!flagsStayColumns(log)) refuseCounts(log, likeliest);
  refuseOneDirection(log, likeliest);
  const { arrival, departure, duration } = likeliest;
  const used = [arrival?.date, arrival?.time, departure?.date, departure?.time, duration];
  const unreadable = used.find((column) => column?.content === "unreadable");
  if (unreadable) throw doubtError(log, unreadableDoubt(log, unreadable));

  const makesSense = ({ stays, doubts }: Reading): boolean =>
    stays.length > 0 && doubts.every(({ isSlight }) => isSlight);
  const first = readRows(log, likeliest);
  for (const layout of makesSense(first) ? [] : layouts.slice(1)) {
    const reading = readRows(log, layout);
    if (makesSense(reading)) return reading;
  }
  return first;
}
