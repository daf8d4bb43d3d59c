import { printable } from "../lot/draw.ts";
import { type DesignReport, type Figures, summaryOf } from "./design-report.ts";

const [WIDTH, HEIGHT] = [720, 440];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, WIDTH - 30, 70, HEIGHT - 60];
const [LINE_COLOUR, CHOICE_COLOUR, GRID_COLOUR] = ["#1f6feb", "#cf4500", "#dde1e6"];
const MOST_TICKS = 8;

/** The cars that each mean wait allows, with the chosen design marked. */
export function tradeOffChart(chosen: DesignReport, rows: readonly Figures[]): string {
  const last = rows[rows.length - 1];
  const [waitTicks, carTicks] = [ticksUpTo(last.waitSeconds.mean), ticksUpTo(last.cars)];
  const x = (seconds: number): number => round(LEFT + ((RIGHT - LEFT) * seconds) / waitTicks[waitTicks.length - 1]);
  const y = (cars: number): number => round(BOTTOM - ((BOTTOM - TOP) * cars) / carTicks[carTicks.length - 1]);
  const steps = rows.map(
    (row, index) => `${index === 0 ? "M" : "H"}${x(row.waitSeconds.mean)}${index === 0 ? " " : "V"}${y(row.cars)}`,
  );
  const title = escaped(`${chosen.name}, ${chosen.egress} egress: cars against wait`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="sans-serif" font-size="13" fill="#24292f">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    `<text x="${LEFT}" y="28" font-size="17">${title}</text>`,
    `<text x="${LEFT}" y="50" fill="${CHOICE_COLOUR}">● ${summaryOf(chosen)}</text>`,
    ...waitTicks.map(
      (tick) =>
        `<path d="M${x(tick)} ${TOP}V${BOTTOM}" stroke="${GRID_COLOUR}"/><text x="${x(tick)}" y="${BOTTOM + 20}" text-anchor="middle">${tick}</text>`,
    ),
    ...carTicks.map(
      (tick) =>
        `<path d="M${LEFT} ${y(tick)}H${RIGHT}" stroke="${GRID_COLOUR}"/><text x="${LEFT - 8}" y="${y(tick) + 4}" text-anchor="end">${tick}</text>`,
    ),
    `<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 16}" text-anchor="middle">mean wait in a full lot, seconds</text>`,
    `<text transform="translate(22 ${(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">cars</text>`,
    `<path d="${steps.join("")}H${RIGHT}" fill="none" stroke="${LINE_COLOUR}" stroke-width="2"/>`,
    `<circle cx="${x(chosen.waitSeconds.mean)}" cy="${y(chosen.cars)}" r="5" fill="${CHOICE_COLOUR}"/>`,
    "</svg>\n",
  ].join("\n");
}

/** Round whole numbers from 0 to just past `most`. */
function ticksUpTo(most: number): number[] {
  let step = 1;
  for (let turn = 0; most / step >= MOST_TICKS; turn++) step *= turn % 3 === 1 ? 2.5 : 2;
  return Array.from({ length: Math.floor(most / step) + 2 }, (_, index) => index * step);
}

const round = (value: number): number => Math.round(10 * value) / 10;
const escaped = (text: string): string =>
  printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
