import { type Command, InvalidArgumentError } from "commander";
import { OperatorClient } from "../client/operator-client.ts";
import { printable } from "../lot/draw.ts";
import { type Cells, describeCells, type Point } from "../lot/grid.ts";
import { parseLot } from "../lot/lot-schema.ts";
import { alarmsOf } from "../protocol/alarms.ts";
import type { FloorPlan, Ok, Snapshot } from "../protocol/from-daemon.ts";
import { drawView, LEGEND } from "./draw-view.ts";
import { examples, printJson } from "./options.ts";
import { remote, urlOption } from "./remote.ts";

type Work = (client: OperatorClient, snapshot: Promise<[Snapshot, FloorPlan]>) => Promise<void>;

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
    connect(command, async (client) => printAnswer(await ask(client), command.opts().json));
  const action = (example: string, description: string): Command =>
    command
      .command(example.split(" ")[0])
      .description(description)
      .addHelpText("after", examples(`operator ${example}`));
  const onCar = (name: "strike" | "call" | "repark" | "handover", description: string): Command =>
    action(`${name} car-7`, description)
      .argument("<car>", "a vehicle's id")
      .action((car: string) => act((client) => client[name](car)));

  action("status", "show the lot, its cars and its alarms").action(() =>
    connect(command, async (_, snapshot) => printStatus(...(await snapshot), command.opts().json)),
  );
  action("stop", "send no more commands; moves under way finish").action(() => act((client) => client.stop()));
  action("resume", "end a stop").action(() => act((client) => client.resume()));
  action("close 3,4 3,5", "keep cars off some cells")
    .argument("<cells...>", "each as ROW,COL", toPoints)
    .action((cells: Point[]) => act((client) => client.closeCells(cells)));
  action("open 3,4 3,5", "open closed cells")
    .argument("<cells...>", "each as ROW,COL", toPoints)
    .action((cells: Point[]) => act((client) => client.openCells(cells)));
  action("place car-7 3,4 3,5", "say where a car really stands")
    .argument("<car>", "a vehicle's id")
    .argument("<rear>", "ROW,COL", toPoint)
    .argument("<front>", "ROW,COL", toPoint)
    .action((car: string, rear: Point, front: Point) => act((client) => client.place(car, [rear, front] as Cells)));
  onCar("strike", "end the stay of a car that was towed away");
  onCar("call", "bring a car to a gate, for an owner who has lost the ticket");
  onCar("repark", "cancel a car's pickup");
  onCar("handover", "let a ready car leave");
}

async function connect(command: Command, work: Work): Promise<void> {
  const daemon = remote(command.opts().url, process.env.PUZZLEPARK_OPERATOR_TOKEN);
  let client!: OperatorClient;
  const snapshot = new Promise<[Snapshot, FloorPlan]>((resolve) => {
    client = new OperatorClient({ ...daemon.options, onSnapshot: (...both) => resolve(both) });
  });
  try {
    await Promise.race([work(client, snapshot), daemon.failure]);
  } finally {
    client.close();
  }
}

function printAnswer({ capacity, cutOff = [] }: Ok, json: boolean): void {
  if (json) printJson({ capacity, cutOff });
  else console.log(printable(`Done. ${capacity} slots are safe. Cut off: ${cutOff.join(", ") || "no car"}.`));
}

function printStatus({ view, at }: Snapshot, plan: FloorPlan, json: boolean): void {
  const alarms = alarmsOf(view, view.cars);
  if (json) {
    printJson({ ...view, alarms });
    return;
  }
  console.log(`${drawView(parseLot(plan), view, at)}\n\n${LEGEND}\n`);
  for (const { id, state, health, cells } of view.cars) {
    console.log(
      `${printable(id).padEnd(16)} ${state.padEnd(10)} ${health.padEnd(12)} ${cells ? describeCells(cells) : "outside"}`,
    );
  }
}
