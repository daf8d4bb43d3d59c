import { type Command, InvalidArgumentError } from "commander";
import type { OperatorClient } from "../client/operator-client.ts";
import { REKEY_MINUTES } from "../controller/credentials.ts";
import { printable } from "../lot/draw.ts";
import type { Cells, Point } from "../lot/grid.ts";
import { InputError, messageOf } from "../lot/input-error.ts";
import { describeClosing, describeStop } from "../protocol/alarms.ts";
import type { Trial } from "../protocol/from-client.ts";
import type { Ok } from "../protocol/from-daemon.ts";
import type { LotFields } from "../protocol/view.ts";
import { onEach, strike } from "./operator-cars.ts";
import { printAnswer, printPreview, printStatus } from "./operator-output.ts";
import { OperatorSession } from "./operator-session.ts";
import { examples, numberFrom } from "./options.ts";
import { remote, urlOption } from "./remote.ts";

const DEFAULT_WAIT_SECONDS = 120;
const UPDATE_MS = 1_000;
const LONGEST_PROVING_MS = 600_000;

type CarAction = "dismiss" | "rekey" | "call" | "repark" | "handover";

interface Previewable {
  preview?: boolean;
}

function toPoint(text: string): Point {
  const parts = /^\[?(\d+),\s*(\d+)\]?$/.exec(text);
  if (!parts) throw new InvalidArgumentError("It must be ROW,COL, such as 3,4.");
  return [Number(parts[1]), Number(parts[2])];
}
const toPoints = (text: string, earlier: Point[] = []): Point[] => [...earlier, toPoint(text)];

export function define(command: Command): void {
  command
    .description("show a running lot, or act on it")
    .addOption(urlOption())
    .option("--json", "print one JSON document")
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", "\nAn operator token is read from PUZZLEPARK_OPERATOR_TOKEN.")
    .addHelpText("after", examples("operator stop", "operator place car-7 3,4 3,5", "operator resume"));
  const act = (ask: (client: OperatorClient) => Promise<Ok>): Promise<void> =>
    connect(command, async ({ client }) => printAnswer(await ask(client), command.opts().json));
  const action = (example: string, description: string): Command =>
    command
      .command(example.split(" ")[0])
      .description(description)
      .addHelpText("after", examples(`operator ${example}`));
  const onCar = (name: CarAction, description: string): Command =>
    action(`${name} car-7`, description)
      .argument("<cars...>", "vehicles' ids")
      .action((cars: string[]) => act((client) => onEach(cars, (car) => client[name](car))));
  const withPreview = (example: string, description: string): Command =>
    action(example, description).option("--preview", "print what it would do, and change nothing");
  const tryOrAct = (
    { preview }: Previewable,
    trials: Trial[],
    ask: (session: OperatorSession) => Promise<Ok>,
  ): Promise<void> =>
    connect(command, async (session) => {
      const { json } = command.opts();
      if (!preview) return printAnswer(await ask(session), json);
      const { view } = await session.snapshot;
      printPreview(view, await session.client.preview(trials, { search: true }), json);
    });

  action("status", "show the lot, its cars and its alarms").action(() =>
    connect(command, async ({ snapshot }) => printStatus(await snapshot, command.opts().json)),
  );
  action("stop --wait", "send no more commands; moves under way finish")
    .option(
      "--wait [seconds]",
      `wait until every car stands, or fail after this long (default: ${DEFAULT_WAIT_SECONDS})`,
      numberFrom(0, 86_400),
    )
    .action(({ wait }: { wait?: number | true }) =>
      connect(command, (session) => stop(session, wait, command.opts().json)),
    );
  action("resume", "end a stop").action(() => act((client) => client.resume()));
  withPreview("close 3,4 3,5", "keep cars off some cells")
    .argument("<cells...>", "each as ROW,COL", toPoints)
    .option("--wait", "wait until no car will cross them, and the lot has been proven again around them")
    .action((cells: Point[], options: Previewable & { wait?: true }) =>
      tryOrAct(options, [{ type: "close", cells }], async (session) => {
        const ok = await session.client.closeCells(cells);
        return options.wait ? settled(session, ok) : ok;
      }),
    );
  withPreview("open 3,4 3,5", "open closed cells")
    .argument("<cells...>", "each as ROW,COL", toPoints)
    .action((cells: Point[], options: Previewable) =>
      tryOrAct(options, [{ type: "open", cells }], ({ client }) => client.openCells(cells)),
    );
  withPreview("place car-7 3,4 3,5", "say where a car really stands")
    .argument("<car>", "a vehicle's id")
    .argument("<rear>", "ROW,COL", toPoint)
    .argument("<front>", "ROW,COL", toPoint)
    .argument("[others...]", "CAR REAR FRONT for each car that is placed in the same step, as after a swap")
    .action((car: string, rear: Point, front: Point, words: string[], options: Previewable) => {
      const others = toPlacements(words);
      const cells: Cells = [rear, front];
      return tryOrAct(options, [{ type: "place", car, cells, others }], ({ client }) =>
        client.place(car, cells, others),
      );
    });
  action("confirm car-7 car-8", "say that cars stand where the status shows them")
    .argument("<cars...>", "vehicles' ids")
    .action((cars: string[]) =>
      connect(command, async (session) => printAnswer(await confirm(session, cars), command.opts().json)),
    );
  action("adopt car-7", "give a stay and a ticket to a car that is inside without one")
    .argument("<car>", "a vehicle's id")
    .argument("[cells...]", "REAR FRONT, each as ROW,COL, if it does not stand where it says", toPoints)
    .action((car: string, cells: Point[]) => {
      if (cells.length !== 0 && cells.length !== 2)
        throw new InputError("give two cells, the rear and the front, or none");
      return act((client) => client.adopt(car, cells.length > 0 ? (cells as Cells) : undefined));
    });
  onCar("dismiss", "free the cells of a car that has no stay, and is not where it says");
  withPreview("strike car-7", "end the stay of a car that was towed away")
    .argument("<cars...>", "vehicles' ids")
    .action((cars: string[], options: Previewable) =>
      tryOrAct(
        options,
        cars.map((car) => ({ type: "strike", car })),
        (session) => strike(session, cars),
      ),
    );
  onCar("rekey", `let a car that has lost its key connect with a new one, within ${REKEY_MINUTES} minutes`);
  action("reticket car-7", "give a car a new ticket, in place of a lost one")
    .argument("<car>", "a vehicle's id")
    .action((car: string) => act((client) => client.reticket(car)));
  onCar("call", "bring a car to a gate, on its owner's behalf");
  onCar("repark", "cancel a car's pickup");
  onCar("handover", "let a ready car leave");
}

async function connect(command: Command, work: (session: OperatorSession) => Promise<void>): Promise<void> {
  const daemon = remote(command.opts().url, process.env.PUZZLEPARK_OPERATOR_TOKEN);
  const session = new OperatorSession(daemon.options);
  try {
    await Promise.race([work(session), daemon.failure]);
  } finally {
    session.client.close();
  }
}

async function stop(session: OperatorSession, wait: number | true | undefined, json: boolean): Promise<void> {
  let ok = await session.client.stop();
  if (wait !== undefined && ok.motion === "stopping") {
    console.error(printable(`${describeStop(ok)}.`));
    const seconds = wait === true ? DEFAULT_WAIT_SECONDS : wait;
    const { motion, moving, unknown } = await session.until((lot) => lot.motion === "stopped", seconds * 1000);
    ok = { ...ok, motion, moving, unknown };
    if (motion !== "stopped") process.exitCode = 1;
  }
  printAnswer(ok, json);
}

async function settled(session: OperatorSession, ok: Ok): Promise<Ok> {
  if (ok.crossing?.length) console.error(printable(`${describeClosing(ok)}.`));
  // The answer comes before the update that it stands for.
  await session.until((lot) => lot.closedAt === ok.closedAt, UPDATE_MS);
  const isClear = ({ crossing }: LotFields): boolean => !crossing?.length;
  let lot = await session.until(isClear, DEFAULT_WAIT_SECONDS * 1000);
  if (isClear(lot)) lot = await session.until((now) => isClear(now) && !now.proving, LONGEST_PROVING_MS);
  const { capacity, cutOff, checking, proving, closing, crossing } = lot;
  if (crossing?.length) process.exitCode = 1;
  return { ...ok, capacity, cutOff, checking, proving, closing, crossing };
}

/** On the cells that the vehicle reports, or else where the daemon has it. */
async function confirm(session: OperatorSession, cars: string[]): Promise<Ok> {
  const { view } = await session.snapshot;
  const [first, ...others] = cars.map((car) => {
    const known = view.cars.find(({ id }) => id === car);
    const cells = known?.reported ?? known?.cells;
    if (!cells) throw new Error(known ? `no cells are known for ${car}: place it` : `${car} has no stay in this lot`);
    return { car, cells };
  });
  return session.client.place(first.car, first.cells, others);
}

function toPlacements(words: string[]): { car: string; cells: Cells }[] {
  if (words.length % 3 !== 0) throw new InputError("each further car needs three words: CAR ROW,COL ROW,COL");
  try {
    return words.flatMap((car, at) =>
      at % 3 ? [] : [{ car, cells: [toPoint(words[at + 1]), toPoint(words[at + 2])] }],
    );
  } catch (error) {
    throw new InputError(`the cells of a further car: ${messageOf(error)}`);
  }
}
