import { type Command, InvalidArgumentError, Option } from "commander";
import type { Zone } from "luxon";
import { readyLot } from "../designer/design.ts";
import { drawLot } from "../lot/draw.ts";
import { InputError } from "../lot/input-error.ts";
import { EGRESSES, type Egress, type Lot } from "../lot/lot.ts";
import { isSize, writeLotFile } from "../lot/lot-file.ts";
import { writeTextFile } from "../lot/text-file.ts";
import { zoneNamed } from "../simulation/demand/cells/zones.ts";
import type { Demand } from "../simulation/demand/demand.ts";
import { type BayGoal, type BaySearch, findFewestBays } from "../simulation/fewest-bays.ts";
import { isSteered } from "../simulation/follower/bicycle.ts";
import { reportPage } from "../simulation/report/page.ts";
import { type Report, reportOf } from "../simulation/report/report.ts";
import { staysCsv } from "../simulation/report/stays-csv.ts";
import { reportText } from "../simulation/report/text.ts";
import { DIRECTIONS } from "../simulation/report/traffic.ts";
import { counted } from "../simulation/report/units.ts";
import { DEFAULT_RUN_SETTINGS, type Range, type Run, type RunSettings } from "../simulation/run/run.ts";
import { checkIsNew, RunJournal } from "../simulation/run/run-journal.ts";
import { simulate } from "../simulation/run/simulate.ts";
import { MAX_BAYS, withBays } from "../site/gates/bays.ts";
import { addDemandOptions, type DemandOptions, loadDemand } from "./demand-options.ts";
import { addLotOptions, type LotOptions, lotFrom } from "./lot-options.ts";
import { examples, LOT_HELP, MAX_OWNER_SECONDS, numberFrom, oneOf, printJson, wholeNumberFrom } from "./options.ts";
import { checkOutputs } from "./output-files.ts";
import { showRunProgress } from "./simulate-progress.ts";

interface Options extends DemandOptions, RunSettings, LotOptions {
  egress?: Egress;
  compare?: boolean;
  bays?: number;
  fewestBays?: number;
  out?: string;
  json?: boolean;
  html?: string;
  csv?: string;
  db?: string;
}

interface Result {
  run: Run;
  report: Report;
}

const COMPARED: readonly Egress[] = ["traditional", "complete", "limited"];
const MAX_CALL_AHEAD_SECONDS = 86_400;
const MAX_BUDGET_STATES = 10_000_000;
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

export function define(command: Command): void {
  const { seed, budgetStates, collectSeconds, dropOffSeconds, callAheadSeconds, announceStays } = DEFAULT_RUN_SETTINGS;
  command
    .description("Run demand through the real controller in virtual time, and report refusals and waits")
    .argument("<lot>", LOT_HELP)
    .option("--egress <promise>", `${EGRESSES.join(", ")} (default: the lot's own, or complete)`, oneOf(EGRESSES))
    .addOption(
      new Option("--compare", "run all three designs of the floor side by side").conflicts(["egress", "db", "out"]),
    )
    .option("--bays <count>", "give the floor this many gates, and design it anew", wholeNumberFrom(1, MAX_BAYS))
    .addOption(
      new Option("--fewest-bays <seconds>", "find the fewest bays that keep 95% of waits within this time")
        .argParser(numberFrom(0))
        .conflicts(["bays", "compare", "db"]),
    )
    .option("--seed <number>", "the same seed gives the same report", wholeNumberFrom(0, 2 ** 32 - 1), seed)
    .option(
      "--budget-states <number>",
      "states that each search may expand; 0 uses the stored plans only",
      wholeNumberFrom(0, MAX_BUDGET_STATES),
      budgetStates,
    )
    .option("--followers", "cars steer by feedback, with lag and noise, which takes longer to run", false)
    .option("--json", "print one JSON document")
    .option("--html <file>", "write the report with charts, as one self-contained page")
    .option("--csv <file>", "write what became of each row")
    .option("--db <file>", "write a new journal, for replay")
    .option("--out <file>", "write the lot that was run, with its gates and slots");
  addDemandOptions(command)
    .optionsGroup("Owners:")
    .addOption(
      new Option("--collect-seconds <seconds>", "how long they take to get in: a number, or a range such as 10-40")
        .argParser(toRange)
        .default(collectSeconds, String(collectSeconds.min)),
    )
    .addOption(
      new Option("--drop-off-seconds <seconds>", "how long they take to get out on arrival: a number, or a range")
        .argParser(toRange)
        .default(dropOffSeconds, String(dropOffSeconds.min)),
    )
    .option(
      "--call-ahead-seconds <seconds>",
      "how long before they want the car they ask for it",
      numberFrom(0, MAX_CALL_AHEAD_SECONDS),
      callAheadSeconds,
    )
    .option("--announce-stays", "they say on arrival how long they will stay", announceStays)
    .addHelpText(
      "after",
      examples(
        "simulate 10x10 --pattern commuter",
        "simulate 48x31m --cars 60 --leave 17:00-17:30 --collect-seconds 45 --fewest-bays 180",
        "simulate 48x31m --cars 60 --come 08:00-08:30 --drop-off-seconds 30-60 --fewest-bays 120",
        "simulate garage.yaml --demand gate-log.csv --html report.html --csv stays.csv",
        "simulate 10x10 --demand data/sample-stays.csv --compare",
      ),
    )
    .action(run);
  addLotOptions(command);
}

function toRange(text: string): Range {
  const ends = text.split(/[-–]/).map(numberFrom(0, MAX_OWNER_SECONDS));
  const [min, max = min] = ends;
  if (ends.length > 2 || min > max) throw new InvalidArgumentError("A range is two numbers, the smaller first.");
  return { min, max };
}

async function run(source: string, options: Options): Promise<void> {
  const { seed, html, csv, db, out, compare, bays, fewestBays } = options;
  const given = lotFrom(source, options);
  if (options.followers && !(given.vehicle && isSteered(given.vehicle)))
    throw new InputError(`${source}: --followers needs a vehicle with a steering rate. Try --vehicle sedan`);
  const outputs = { "--html": html, "--csv": csv, "--db": db, "--out": out };
  checkOutputs({ "the lot": source, "the log": options.demand }, outputs);
  if (db) checkIsNew(db);
  // Designing takes a while, so faults in the demand are found first. Only made-up demand depends on the design.
  const checked = await loadDemand(options, { slots: 1, seed });
  const zone = checked.zone === undefined ? undefined : zoneNamed(checked.zone);
  const demandFor = async ({ slots }: Lot): Promise<Demand> =>
    options.demand === undefined ? loadDemand(options, { slots: slots.length, seed }) : checked;
  const resultOf = async (lot: Lot, demand: Demand): Promise<Result> => {
    const run = await runOne(lot, demand, options);
    return { run, report: reportOf(run, zone) };
  };
  // A size has the paper's gate only for want of another.
  const bare = isSize(source) ? { ...given, gates: [] } : given;
  const egress = options.egress ?? given.egress;

  if (fewestBays !== undefined) {
    let demand: Demand | undefined;
    const { search, chosen } = await findFewestBays(bare, goalOf(fewestBays, options), async (floor) => {
      const lot = await designed(floor, egress);
      demand ??= await demandFor(lot);
      return resultOf(lot, demand);
    });
    return show([chosen], options, zone, search);
  }
  const floor = bays === undefined ? given : withBays(bare, bays);
  const lots: Lot[] = [];
  for (const each of compare ? COMPARED : [egress]) lots.push(await designed(floor, each));
  const demand = await demandFor(lots.find((lot) => lot.egress === floor.egress) ?? lots[0]);
  const results: Result[] = [];
  for (const lot of lots) results.push(await resultOf(lot, demand));
  show(results, options, zone);
}

/** A rush in one direction asks about that one alone. */
function goalOf(withinSeconds: number, { pattern, come, leave }: Options): BayGoal {
  if (come && !leave) return { withinSeconds, directions: ["in"] };
  return { withinSeconds, directions: !come && (leave || pattern === "rush") ? ["out"] : DIRECTIONS };
}

function show(results: readonly Result[], options: Options, zone?: Zone, search?: BaySearch): void {
  const { html, csv, out, json, compare } = options;
  const runs = results.map(({ run }) => run);
  const reports = results.map(({ report }) => report);
  const lots = runs.map(({ lot }) => lot);
  if (out) writeLotFile(out, lots[0], `Written by puzzlepark simulate.\n\n${drawLot(lots[0], lots[0].slots)}`);
  if (html) writeTextFile(html, reportPage(reports, lots, search));
  if (csv) writeTextFile(csv, staysCsv(runs, zone));
  if (!json) console.log(reportText(reports, search));
  else if (compare) printJson(Object.fromEntries(reports.map((report) => [report.lot.egress, report])));
  else printJson({ ...reports[0], bays: search });
}

/** A lot keeps its own slots for its own promise. */
function designed(floor: Lot, egress: Egress): Promise<Lot> {
  const slots = egress === floor.egress ? floor.slots : [];
  if (slots.length === 0 && process.stderr.isTTY) {
    console.error(`Designing the floor for ${egress} egress, with ${counted(floor.gates.length, "gate")}`);
  }
  return readyLot({ ...floor, egress, slots, cars: [] });
}

async function runOne(lot: Lot, demand: Demand, options: Options): Promise<Run> {
  const { seed, budgetStates, collectSeconds, dropOffSeconds, callAheadSeconds, announceStays, followers, db } =
    options;
  const settings = { seed, budgetStates, collectSeconds, dropOffSeconds, callAheadSeconds, announceStays, followers };
  let journal: RunJournal | undefined;
  const progress = showRunProgress(`${lot.egress} egress`, demand.stays.length);
  const tidyUp = (signal?: NodeJS.Signals): void => {
    for (const each of SIGNALS) process.off(each, tidyUp);
    progress.stop();
    journal?.close();
    if (signal) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, tidyUp);
  let result: Run;
  try {
    journal = db ? new RunJournal(db, lot) : undefined;
    result = await simulate(lot, demand, { ...settings, ledger: journal?.ledger, onProgress: progress.update });
    journal?.keep(result.endAt);
  } finally {
    tidyUp();
  }
  if (result.fallbacks > 0)
    console.error(`Rounds that the stored plans served after the planner failed: ${result.fallbacks}`);
  return result;
}
