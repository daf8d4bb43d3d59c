import { join } from "node:path";
import { expect } from "vitest";
import { readyLot } from "../../../src/designer/design.ts";
import { Journal } from "../../../src/journal/journal.ts";
import { loadLot } from "../../../src/lot/lot-file.ts";
import { toDocument } from "../../../src/lot/lot-schema.ts";
import { Random } from "../../../src/lot/random.ts";
import { VirtualGarage } from "../../../src/simulation/virtual/virtual-garage.ts";
import { VirtualPhone } from "../../../src/simulation/virtual/virtual-phone.ts";
import { VirtualVehicle } from "../../../src/simulation/virtual/virtual-vehicle.ts";
import { scratchFolder } from "../../support/cli.ts";

/** Names that begin alike, that JSON escapes, and that come back for a second stay. */
export const NAMES = ["car-1", "car-10", 'say "id":"car-1"', "100%_\\é"];

const lot = await readyLot({ ...loadLot("paper-4x4"), cars: [] });

/** A real journal of the 4x4 lot with hours between its visits, made in virtual time. */
export function recordJournal({ sessions = 2, visits = 6 } = {}) {
  const db = join(scratchFolder(), "journal.db");
  const journal = Journal.open(db, toDocument(lot));
  journal.reader.db.pragma("synchronous = OFF");
  const world = new VirtualGarage({ lot, ledger: journal });
  const random = new Random(1);
  const tickets = new Map();
  const allTickets = [];
  const vehicles = new Map(NAMES.map((name) => [name, new VirtualVehicle(world, name)]));
  const arrive = (name) => {
    vehicles.get(name).link.connect();
    vehicles.get(name).arrive({}, ({ ticket }) => allTickets.push(tickets.set(name, ticket).get(name)));
    world.clock.run(3_600_000);
    expect(world.garage.engine.controller.stays.get(name).state).toBe("parked");
  };
  NAMES.forEach(arrive);
  for (let visit = 0; visit < sessions * visits; visit++) {
    if (visit > 0 && visit % visits === 0) {
      world.kill();
      world.start();
    }
    const name = random.pick(NAMES);
    const phone = new VirtualPhone(world, tickets.get(name), ({ state }) => state === "ready" && phone.collect());
    phone.pickup();
    world.clock.run(3_600_000);
    arrive(name);
  }
  journal.close(world.clock.now());
  return { db, tickets: allTickets };
}
