import { setFlagsFromString } from "node:v8";
import type { Logger } from "pino";
import type { Journal } from "../journal/journal.ts";
import type { Lot } from "../lot/lot.ts";
import { groundOf, groundText } from "../lot/size.ts";
import { Access } from "./access.ts";
import { systemClock } from "./clock.ts";
import { Garage } from "./garage.ts";
import { Health } from "./health.ts";
import { closeServer, createHttpServer, listen, type Route, respond } from "./http-server.ts";
import { Metrics } from "./metrics.ts";
import { openJournal } from "./open-journal.ts";
import { PlannerThread } from "./planner-thread.ts";
import { ProverThread } from "./prover-thread.ts";
import { descriptorLimit, Lobby, seatingFor } from "./seats.ts";
import { randomTicket } from "./secrets.ts";
import type { Settings } from "./settings.ts";
import { serveSockets } from "./sockets.ts";
import { pageRoutes } from "./web/pages.ts";
import { ReplayRoutes } from "./web/replay-routes.ts";

export interface Daemon {
  /** Such as `http://127.0.0.1:8080`. */
  readonly url: string;
  readonly garage: Garage;
  readonly journal: Journal;
  readonly planner: PlannerThread;
  stop(): Promise<void>;
}

/** `given` is designed, or proven, first. An existing journal at `db` is resumed. */
export async function startDaemon(given: Lot, db: string, settings: Settings, log: Logger): Promise<Daemon> {
  // On a machine with much memory, V8 would let each thread's heap grow to four times what is in use.
  setFlagsFromString("--heap-growing-percent=50");
  const access = new Access(settings, log);
  const { journal, lot } = await openJournal(db, given, log);
  const seating = seatingFor(lot.slots.length, settings.maxConnections, descriptorLimit());
  if (seating.app < settings.maxConnections)
    log.info(seating, "the limit on open files lowers the limits on connections");
  const clock = systemClock(journal.reader.timeOf(journal.reader.range().last));
  const metrics = new Metrics();
  const planner = new PlannerThread(lot, settings.planBudgetMs, (seconds) => metrics.planning.observe(seconds));
  const prover = new ProverThread(lot);
  const garage = new Garage({
    lot,
    settings,
    ledger: journal,
    clock,
    planner: planner.plan,
    reprover: prover.reprove,
    newTicket: randomTicket,
    log,
    seating,
  });
  metrics.follow(garage);
  const health = new Health(garage.engine, journal, log);
  const cleanUps: (() => unknown)[] = [
    () => health.stop(),
    () => garage.stop(),
    () => planner.stop(),
    () => prover.stop(),
  ];
  const cleanUp = async (): Promise<void> => {
    const stoppedAt = garage.engine.isUp ? garage.engine.now() : undefined;
    await Promise.all(cleanUps.map((step) => step()));
    journal.close(stoppedAt);
  };
  try {
    const replay = new ReplayRoutes({ db, lot, token: settings.operatorToken, live: true });
    cleanUps.push(() => replay.stop());
    const routes = [health.route, metricsRoute(metrics), replay.route, pageRoutes({ live: true })];
    const lobby = new Lobby(seating.total);
    const server = createHttpServer(settings, access, routes, lobby, log);
    serveSockets(server, access, garage, lobby, log);
    const url = await listen(server, settings);
    server.on("error", (error) => log.error({ err: error }, "a connection could not be accepted"));
    cleanUps.push(() => closeServer(server));
    garage.start();
    const size = groundText(groundOf(lot));
    log.info({ url, lot: lot.name, size, slots: lot.slots.length, egress: lot.egress }, "listening");
    let stopping: Promise<void> | undefined;
    return { url, garage, journal, planner, stop: () => (stopping ??= cleanUp()) };
  } catch (error) {
    await cleanUp();
    throw error;
  }
}

function metricsRoute({ registry }: Metrics): Route {
  return async ({ pathname }, _request, response) =>
    pathname === "/metrics" && respond(response, 200, await registry.metrics(), registry.contentType);
}
