// Writes data/sample-stays.csv: five made-up working days of a small office garage. Run it with `npx tsx`.
import { fileURLToPath } from "node:url";
import { stringify } from "csv-stringify/sync";
import { DateTime } from "luxon";
import { writeTextFile } from "../src/lot/text-file.ts";
import { makeDemand } from "../src/simulation/demand/make-demand.ts";

const MONDAY = DateTime.utc(2025, 3, 3, { locale: "en" });
const written = (sinceMondayMs: number): string => MONDAY.plus(sinceMondayMs).toFormat("yyyy-MM-dd HH:mm:ss");

const { stays } = makeDemand("commuter", { slots: 40, seed: 1, hours: 5 * 24 });
const rows = stays.map(({ arriveMs, leaveMs }, index) => [index + 1, written(arriveMs), written(leaveMs)]);
const path = process.argv[2] ?? fileURLToPath(new URL("../data/sample-stays.csv", import.meta.url));
writeTextFile(path, stringify([["stay", "arrival", "departure"], ...rows]));
