// What the text and the page both say. Users' text in it is still raw.
import type { Egress } from "../../lot/lot.ts";
import { lotSizeText, measureText } from "../../lot/size.ts";
import type { Range } from "../run/run.ts";
import type { Measure, Report } from "./report.ts";
import type { Bin } from "./statistics.ts";
import { DIRECTIONS } from "./traffic.ts";
import { amountText, counted, countText, durationRangeText, durationText, metresText, percentText } from "./units.ts";
import { timeText, wallMsOf } from "./wall-time.ts";

const MOST_REASONS = 10;
const MOST_LINES_A_REASON = 50;

export interface MeasureWording {
  name: Measure;
  title: string;
  meaning: string;
  valueText(value: number): string;
  binText(bin: Bin): string;
}

const inTime = { valueText: durationText, binText: ({ from, to }: Bin): string => durationRangeText(from, to) };

const MEASURES: MeasureWording[] = [
  {
    name: "lateSeconds",
    title: "Wait past the time asked",
    meaning: "From the time for which the car was called until it stands on the gate.",
    ...inTime,
  },
  {
    name: "waitSeconds",
    title: "Wait for the car",
    meaning: "From the pickup request until the car stands on the gate.",
    ...inTime,
  },
  {
    name: "entryWaitSeconds",
    title: "Wait to get in",
    meaning: "From arriving until the car is told to drive onto the gate.",
    ...inTime,
  },
  {
    name: "retrievalMoves",
    title: "Moves per retrieval",
    meaning: "Of the called car and of all that make way for it.",
    valueText: amountText,
    binText: ({ from, to }) => (to === from + 1 ? countText(from) : `${countText(from)}–${countText(to - 1)}`),
  },
  {
    name: "retrievalMetres",
    title: "Distance per retrieval",
    meaning: "Driven by the called car and by all that make way for it.",
    valueText: metresText,
    binText: ({ from, to }) => `${countText(from)}–${countText(to)} m`,
  },
];

/** The wait that owners feel comes first. Unless they call ahead, the two waits for a car are the same. */
export const measuresShown = ({ settings }: Report): MeasureWording[] =>
  MEASURES.slice(settings.callAheadSeconds > 0 ? 0 : 1);

export const refusedShare = ({ refused, parked }: Report): number => refused / (refused + parked);

export function periodText({ start, end, demand: { dated, zone } }: Report): string {
  const [from, to] = [start, end].map((time) => timeText(wallMsOf(time), dated));
  return `${from} to ${to}${dated ? ` (${zone})` : ""}`;
}

const rangeText = ({ min, max }: Range): string => (min === max ? `${min}` : `${min} to ${max}`);

export function settingsText({ settings }: Report): string {
  const { collectSeconds, dropOffSeconds, callAheadSeconds, announceStays, budgetStates, seed } = settings;
  return [
    `Owners call ${callAheadSeconds > 0 ? `${durationText(callAheadSeconds)} ahead` : "when they want the car"}`,
    ` and take ${rangeText(collectSeconds)} s to get in.`,
    dropOffSeconds.max > 0 ? ` On arrival they take ${rangeText(dropOffSeconds)} s to get out.` : "",
    announceStays ? " Cars say how long they will stay." : "",
    settings.followers ? " Cars steer by feedback, with lag and noise." : "",
    budgetStates > 0 ? ` Each search may expand ${counted(budgetStates, "state")}.` : " Only stored plans are used.",
    ` Seed ${seed}.`,
  ].join("");
}

export const DESIGNS: Record<Egress, string> = {
  traditional: "Lanes stay free, so any car leaves with no other car moving. The fewest slots.",
  complete: "There are no lanes. Any car can leave at any time, while others move aside.",
  limited: "Cars leave last in, first out. The most slots, but it suits only crowds that leave together.",
};

export function floorText({ lot: { name, ground, vehicle }, gates }: Report): string {
  return `${lotSizeText(name, ground)}; ${counted(gates.length, "gate")}${vehicle ? `; vehicle: ${vehicle}` : ""}`;
}

/** What a reader must know of the lot to judge the figures. */
export function noticesOf(report: Report): string[] {
  const { egress, cutShort } = report.lot;
  const hurried = `A time budget cut the ${egress} design short, so the floor may hold more cars or have shorter waits.`;
  return [cutShort ? hurried : undefined, lastInFirstOutText(report)].filter((text) => text !== undefined);
}

/** Why a limited lot's waits can be hours. Undefined for any other. */
function lastInFirstOutText({ lot, parked, heldByLaterCars: { cars, seconds } }: Report): string | undefined {
  if (lot.egress !== "limited") return undefined;
  const rule = "A limited lot empties last in, first out";
  if (cars === 0) return `${rule}. Here no owner wanted a car before those that came in after it.`;
  return (
    `${rule}: an owner who calls early waits until every later car is called too. ` +
    `That held up ${countText(cars)} of ${counted(parked, "owner")} (${percentText(cars / parked)}), ` +
    `by ${durationText(seconds.mean)} on average and ${durationText(seconds.max)} at worst. The waits include this.`
  );
}

/** One sentence for each reason, with its lines. */
export function skippedTexts({ skippedRows }: Report): string[] {
  const lines = new Map<string, number[]>();
  for (const { line, reason } of skippedRows) {
    const known = lines.get(reason) ?? (lines.size < MOST_REASONS ? [] : undefined);
    if (known && known.length < MOST_LINES_A_REASON) lines.set(reason, [...known, line]);
  }
  const rest = skippedRows.length - [...lines.values()].flat().length;
  const texts = [...lines].map(([reason, all]) => `Line${all.length > 1 ? "s" : ""} ${all.join(", ")}: ${reason}.`);
  return rest > 0 ? [...texts, `And ${countText(rest)} more: --json and --csv list every one.`] : texts;
}

/** Rows of a label and one value for each report. */
export function figureRows(reports: readonly Report[]): string[][] {
  const row = (label: string, text: (report: Report) => string): string[] => [label, ...reports.map(text)];
  const isLimited = ({ lot }: Report): boolean => lot.egress === "limited";
  return [
    row("Slots", ({ lot }) => countText(lot.slots)),
    row("Parked", ({ parked }) => countText(parked)),
    row("Turned away", (each) => `${countText(each.refused)} (${percentText(refusedShare(each))})`),
    row("Retrieved", ({ retrieved }) => countText(retrieved)),
    ...(reports.some(isLimited) ? [row("Held up by later cars", (each) => countText(each.heldByLaterCars.cars))] : []),
    row("Most cars at once", ({ peakCars }) => countText(peakCars)),
    row("Cars on average", ({ meanCars }) => amountText(meanCars)),
    row("Floor a car, when full", ({ lot }) => `${measureText(lot.squareMetresACar)} m²`),
    ...DIRECTIONS.flatMap((direction) => {
      const cars = direction === "out" ? "leaving" : "entering";
      return [
        row(`Longest queue, ${cars}`, ({ flow }) => countText(flow[direction].longestQueue)),
        row(`Most cars an hour, ${cars}`, ({ flow }) => countText(flow[direction].mostCarsInAnHour)),
        row("  Rate of the busiest 15 min", ({ flow }) => countText(flow[direction].peakCarsAnHour)),
      ];
    }),
    row("All moves", ({ driven }) => countText(driven.moves)),
    row("All driving", ({ driven }) => metresText(driven.metres)),
  ];
}

export const SPREAD_LABELS = { mean: "mean", p50: "median", p95: "95% within", max: "worst" } as const;
export const SPREAD_KEYS = ["mean", "p50", "p95", "max"] as const;

/** The bins from the first to the last that any report fills, with one count for each report. */
export function sharedBins(reports: readonly Report[], name: Measure): { bin: Bin; counts: number[] }[] {
  const all = reports.map(({ histograms }) => histograms[name]);
  const longest = all.reduce((a, b) => (b.length > a.length ? b : a));
  const rows = longest.map((bin, index) => ({ bin, counts: all.map((bins) => bins[index]?.count ?? 0) }));
  return rows.slice(rows.findIndex(({ counts }) => counts.some((count) => count > 0)));
}
