import { join } from "node:path";
import type { Logger } from "pino";
import { readyLot } from "../designer/design.ts";
import { IN_MEMORY, Journal } from "../journal/journal.ts";
import { setStaleWalAside } from "../journal/journal-file.ts";
import { Marks } from "../journal/marks.ts";
import { messageOf } from "../lot/input-error.ts";
import type { Lot } from "../lot/lot.ts";
import { parseLot, toDocument } from "../lot/lot-schema.ts";
import { Allowance } from "./allowance.ts";
import { differenceBetween, planChange } from "./change-lot.ts";
import { stateFolder } from "./state-folder.ts";

/** A name that changed with every commit of a rush would slow it, and keep vanishing under backup programs. */
const MARK_MOVES = { perSecond: 1, burst: 200 };

/** Opens the journal with the proven lot that it runs. An old journal keeps its own design until the lot file changes. */
export async function openJournal(path: string, given: Lot, log: Logger): Promise<{ journal: Journal; lot: Lot }> {
  const marks = marksOf(path, log);
  const staleWal = path === IN_MEMORY ? undefined : setStaleWalAside(path, marks);
  if (staleWal)
    log.warn({ keptAs: staleWal }, "the -wal beside the journal belongs to another file, and is not applied");
  const document = Journal.lotIn(path);
  const stored = document === undefined ? undefined : parseLot(document);
  const change = stored && (await planChange(path, stored, { ...given, cars: [] }));
  const lot = change?.lot ?? (await readyLot(stored ?? { ...given, cars: [] }));
  const journal = Journal.open(path, toDocument(lot), marks);
  if (journal.restoreSign) log.warn({ sign: journal.restoreSign }, "this is not the journal that was last served");
  // Another daemon may have made the journal, or written to it, while this one was designing.
  const isOutdated = change
    ? journal.reader.range().last + 1 !== change.entry.id
    : !stored && differenceBetween(parseLot(journal.reader.lotDocument()), lot);
  try {
    if (change && !isOutdated) {
      journal.changeLot(toDocument(lot), change.entry);
      log.info({ event: change.entry.id, slots: lot.slots.length }, "the lot has changed, and its stays go on");
    }
  } catch (error) {
    journal.close();
    throw error;
  }
  if (isOutdated) {
    journal.close();
    return openJournal(path, given, log);
  }
  if (journal.reader.isProvisional()) {
    log.warn("the cars cannot be moved onto the lot file's slots yet: start again when the lot is emptier");
  }
  return { journal, lot };
}

export function marksOf(path: string, log?: Logger): Marks {
  const moves = new Allowance(MARK_MOVES.perSecond, MARK_MOVES.burst, performance.now());
  const onTrouble = (folder: string | undefined, error: unknown): void =>
    log?.info({ folder, cause: messageOf(error) }, "no mark of the journal can be kept here; see XDG_STATE_HOME");
  let outside: string | undefined;
  try {
    outside = join(stateFolder(), "journals");
  } catch (error) {
    onTrouble(undefined, error);
  }
  return new Marks(path, { outside, mayMove: () => moves.take(performance.now()), onTrouble });
}
