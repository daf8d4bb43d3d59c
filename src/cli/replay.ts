import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Command, Option } from "commander";
import { describeEvent } from "../controller/describe-event.ts";
import { viewChangeOf, viewOf } from "../controller/views.ts";
import { type Verdict, verifyJournal } from "../daemon/verify-journal.ts";
import { JournalReader, type Session } from "../journal/reader.ts";
import { printable } from "../lot/draw.ts";
import { InputError } from "../lot/input-error.ts";
import { parseLot } from "../lot/lot-schema.ts";
import { LONGEST_TIMEOUT_MS } from "../protocol/timers.ts";
import { drawView, LEGEND, showFrame } from "./draw-view.ts";
import { examples, numberFrom, printJson, wholeNumberFrom } from "./options.ts";
import { serveReplay } from "./replay-web.ts";

/** Nobody wants to watch an idle lot for hours. */
const LONGEST_PAUSE_MS = 5_000;
const FRAME_MS = 30;

interface Options {
  session?: number;
  at?: number;
  list?: boolean;
  verify?: boolean;
  speed?: number;
  json?: boolean;
  web?: boolean;
  port?: number;
  host?: string;
  settings?: string;
}

const timeOf = (ms: number): string => `${new Date(ms).toISOString().slice(0, 19).replace("T", " ")} UTC`;

export function define(command: Command): void {
  command
    .description("play a logged session, show one state, or check a journal; it only reads")
    .argument("<file>", "a journal")
    .option("--session <number>", "the session to play (default: the last)", wholeNumberFrom(1))
    .option(
      "--speed <factor>",
      "times faster than life; 0 is no pauses (default: 1 on a terminal, else 0)",
      numberFrom(0),
    )
    .addOption(new Option("--at <event>", "show the state after this event").argParser(wholeNumberFrom(1)))
    .addOption(new Option("--list", "list the sessions").conflicts(["at", "verify"]))
    .addOption(new Option("--verify", "run the whole journal through the controller again").conflicts("at"))
    .option("--json", "print one JSON document; for a session, an export with no tickets or keys")
    .addOption(new Option("--web", "serve the replay viewer").conflicts(["list", "verify", "json", "speed"]))
    .option("--port <number>", "with --web: the port; 0 picks a free one (default: 8080)", wholeNumberFrom(0, 65_535))
    .option("--host <address>", "with --web: any but loopback needs the operator token (default: 127.0.0.1)")
    .option("--settings <file>", "with --web: a settings file, for the token, host names and TLS")
    .addHelpText(
      "after",
      examples(
        "replay data/garage.db --list",
        "replay data/garage.db --session 1 --speed 10",
        "replay data/garage.db --web",
      ),
    )
    .action(async (file: string, options: Options) => {
      if (options.web) return serveViewer(file, options);
      const stray = (["port", "host", "settings"] as const).find((flag) => options[flag] !== undefined);
      if (stray) throw new InputError(`--${stray} needs --web`);
      const reader = JournalReader.openFile(file);
      try {
        if (options.verify) verify(reader, options);
        else if (options.list) list(reader, options);
        else if (options.at !== undefined) show(reader, options.at, options);
        else if (options.json) await exportSession(reader, sessionOf(reader, options));
        else await play(reader, sessionOf(reader, options), options.speed ?? (process.stdout.isTTY ? 1 : 0));
      } finally {
        reader.close();
      }
    });
}

async function serveViewer(file: string, options: Options): Promise<void> {
  const reader = JournalReader.openFile(file);
  let event = options.at;
  try {
    if (event !== undefined) needEvent(reader, event, options);
    else if (options.session !== undefined) event = sessionOf(reader, options).firstEvent;
  } finally {
    reader.close();
  }
  await serveReplay(file, options, event);
}

function verify(reader: JournalReader, { json }: Options): void {
  const verdict = verifyJournal(reader);
  if (json) printJson(verdict);
  else if (verdict.verified) console.log(describeVerdict(verdict));
  else console.log(printable(`Not verified: ${verdict.problem}`));
  if (!verdict.verified) process.exitCode = 1;
}

function describeVerdict({ events, decisionsCompared, sessionsOfOtherLogic: others }: Verdict): string {
  const always = `Verified ${events} events: the snapshots match the changes, and no cell was ever shared.`;
  if (others.length === 0) return `${always}\nThe controller makes the same decisions again.`;
  const sessions = `${others.length} ${others.length === 1 ? "session" : "sessions"}`;
  const compared =
    decisionsCompared > 0 ? ` It makes the same decisions in the other ${decisionsCompared} events.` : "";
  return `${always}\nDecisions were not compared in ${sessions} that another version of the controller wrote.${compared}`;
}

function list(reader: JournalReader, { json }: Options): void {
  const sessions = reader.sessions();
  if (json) printJson({ sessions });
  for (const { id, startedAt, endedAt, firstEvent, lastEvent, stoppedCleanly } of json ? [] : sessions) {
    const end = stoppedCleanly ? "stopped" : id === sessions.at(-1)?.id ? "running or killed" : "killed";
    console.log(`session ${id}  ${timeOf(startedAt)} to ${timeOf(endedAt)}  events ${firstEvent}-${lastEvent}  ${end}`);
  }
}

function sessionOf(reader: JournalReader, options: Options): Session {
  const sessions = reader.sessions();
  const session = options.session === undefined ? sessions.at(-1) : sessions.find(({ id }) => id === options.session);
  if (session) return session;
  const held = sessions.length > 0 ? `sessions ${sessions[0].id} to ${sessions.at(-1)?.id}` : "no sessions";
  throw new InputError(`${reader.db.name}: no such session; the journal has ${held}`);
}

function needEvent(reader: JournalReader, id: number, options: Options): void {
  const session = options.session === undefined ? undefined : sessionOf(reader, options);
  const { first, last } = session ? { first: session.firstEvent, last: session.lastEvent } : reader.range();
  if (id < first || id > last) {
    throw new InputError(
      `${reader.db.name}: no event ${id}; the ${session ? "session" : "journal"} has ${first} to ${last}`,
    );
  }
}

function show(reader: JournalReader, id: number, options: Options): void {
  needEvent(reader, id, options);
  const view = viewOf(reader.stateAt(id).toState());
  const [{ at, event, changes }] = reader.entries(id, id);
  const text = describeEvent(event, changes);
  if (options.json) printJson({ event: id, at, text, view });
  else
    console.log(
      `${id}  ${timeOf(at)}  ${printable(text)}\n\n${drawView(parseLot(reader.lotDocumentAt(id)), view, at)}\n\n${LEGEND}`,
    );
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Written piece by piece, because a session may be larger than a string can be. */
async function exportSession(reader: JournalReader, session: Session): Promise<void> {
  const start = viewOf(reader.stateAt(session.firstEvent).toState());
  await write(`{"session":${JSON.stringify(session)},"view":${JSON.stringify(start)},"events":[`);
  for (const { id, at, event, changes } of reader.entries(session.firstEvent + 1, session.lastEvent)) {
    const line = JSON.stringify({
      type: event.type,
      text: describeEvent(event, changes),
      ...viewChangeOf(id, at, changes),
    });
    await write(`${id > session.firstEvent + 1 ? "," : ""}\n${line}`);
  }
  await write("\n]}\n");
}

async function play(
  reader: JournalReader,
  { firstEvent, lastEvent, startedAt }: Session,
  speed: number,
): Promise<void> {
  const lot = parseLot(reader.lotDocumentAt(firstEvent));
  const state = reader.stateAt(firstEvent);
  const picture = (at: number): string => `${drawView(lot, viewOf(state.toState()), at)}\n\n${LEGEND}`;
  const { isTTY } = process.stdout;
  let [previousAt, dueMs, drawnMs] = [startedAt, performance.now(), Number.NEGATIVE_INFINITY];
  let heading = "";
  if (isTTY) await write("\x1b[2J");
  for (const { id, at, event, changes } of reader.entries(firstEvent, lastEvent)) {
    if (speed > 0) dueMs += Math.min(at - previousAt, LONGEST_PAUSE_MS) / speed;
    if (isTTY && Math.max(dueMs, performance.now()) - drawnMs > FRAME_MS) {
      showFrame(`${heading}\n\n${picture(previousAt)}`);
      drawnMs = performance.now();
    }
    while (dueMs > performance.now()) await sleep(Math.min(dueMs - performance.now(), LONGEST_TIMEOUT_MS));
    if (id > firstEvent) state.apply(changes);
    previousAt = at;
    heading = `${id}  ${timeOf(at)}  ${printable(describeEvent(event, changes))}`;
    if (!isTTY) await write(`${heading}\n`);
  }
  if (isTTY) showFrame(`${heading}\n\n${picture(previousAt)}`);
  else await write(`\n${picture(previousAt)}\n`);
}
