// Data folders that go back in time, and all that merely looks like it.
import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { pino } from "pino";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { openJournal } from "../../src/daemon/open-journal.ts";
import { Journal } from "../../src/journal/journal.ts";
import { archive, backUp, withReader } from "../../src/journal/maintenance.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { runCli, scratchFolder, startCli } from "../support/cli.ts";
import { rawSocket, testDaemon } from "../support/daemon.ts";

const isRoot = process.geteuid?.() === 0;
const isMark = (name) => name.includes(".mark-");
const sh = (script, ...args) => execFileSync("sh", ["-ec", script, "sh", ...args]);

/** A data folder, served by the journal alone. Each session stores events that change nothing. */
class Folder {
  data = scratchFolder();
  db = join(this.data, "garage.db");
  lot = loadLot("paper-4x4");
  static time = 1;

  /** Returns whether the journal counts as restored. */
  async start() {
    const { journal } = await openJournal(this.db, this.lot, pino({ level: "silent" }));
    onTestFinished(() => journal.close());
    const { state, event, restored } = journal.resume();
    Object.assign(this, { journal, state, event });
    this.store({ type: "started", restored });
    return restored;
  }

  store(event = { type: "tick" }) {
    this.journal.commit([{ id: ++this.event, at: Folder.time++, event, changes: {} }], [], () => this.state);
  }

  stop() {
    this.journal.close(Folder.time);
  }

  /** Leaves the -wal unapplied, which the last connection to close does when it only reads. */
  kill() {
    const reader = new Database(this.db, { readonly: true });
    reader.pragma("user_version");
    this.journal.close();
    reader.close();
  }

  async session(end = "stop") {
    const restored = await this.start();
    this.store();
    this[end]();
    return restored;
  }

  copy() {
    const old = scratchFolder();
    sh('cp -a "$1"/. "$2"', this.data, old);
    return { old, event: this.event };
  }
}

const COPIES = {
  cp: 'cp "$1"/* "$2"',
  "cp -a": 'cp -a "$1"/. "$2"',
  "cp -a without the mark": 'for file in "$1"/*; do case $file in *.mark-*) ;; *) cp -a "$file" "$2";; esac; done',
  "cp -a that deletes what the copy lacks":
    'for file in "$2"/*; do [ -e "$1/$(basename "$file")" ] || rm "$file"; done; cp -a "$1"/. "$2"',
  tar: 'tar -C "$1" -cf - . | tar -C "$2" -xf -',
};

describe.each([
  ["with a state folder", () => scratchFolder()],
  ["with no state folder", () => "/dev/null/state"],
])("%s", (_, stateHome) => {
  beforeEach(() => void vi.stubEnv("XDG_STATE_HOME", stateHome()));

  const histories = ["stop", "kill", "running"].flatMap((taken) => ["stop", "kill"].map((end) => [taken, end]));
  test.each(histories)("a copy taken at a %s is a restore when it comes back after a %s", async (taken, end) => {
    for (const [tool, script] of Object.entries(COPIES)) {
      const folder = new Folder();
      await folder.start();
      folder.store();
      if (taken !== "running") folder[taken]();
      const { old, event } = folder.copy();
      if (taken !== "running") await folder.start();
      folder.store();
      folder[end]();
      sh(script, old, folder.data);
      expect([tool, await folder.start(), folder.event - 1]).toEqual([tool, true, event]);
      expect(folder.journal.reader.db.pragma("integrity_check", { simple: true })).toBe("ok");
      folder.stop();
      expect([tool, await folder.session()]).toEqual([tool, false]);
      expect(readdirSync(folder.data).filter(isMark)).toHaveLength(1);
    }
  });

  test.each(["stop", "kill"])("nothing that loses no event is a restore after a %s", async (end) => {
    const folder = new Folder();
    const out = () => join(scratchFolder(), "out.db");
    const deeds = {
      nothing: () => {},
      chmod: () => sh('chmod 640 "$1"/*', folder.data),
      chown: () => sh('chown -R "$2" "$1"', folder.data, String(isRoot ? 61234 : process.geteuid())),
      touch: () => sh('touch "$1"/*', folder.data),
      backup: () => backUp(folder.db, out()),
      archive: () => archive(folder.db, out(), 1),
      replay: () => withReader(folder.db, (reader) => reader.sessions()),
      "a lost lock": () => rmSync(`${folder.db}.lock`),
      "a power cut that tears the lock and forgets a renaming": () => {
        writeFileSync(`${folder.db}.lock`, "torn".repeat(100));
        sh('for mark in "$1".mark-*; do mv "$mark" "$1.mark-1-0-0-0"; done', folder.db);
      },
    };
    await folder.session(end);
    for (const [name, deed] of Object.entries(deeds)) {
      const { event } = folder;
      await deed();
      expect([name, await folder.session(end), folder.event]).toEqual([name, false, event + 2]);
    }
  });

  test("a new journal under an old name is no restore", async () => {
    const folder = new Folder();
    await folder.session();
    rmSync(folder.db);
    expect(await folder.session()).toBe(false);
  });

  test("a journal of format 2 is no restore, even beside the marks of a former one, until it comes back", async () => {
    const folder = new Folder();
    await folder.session();
    const lot = Journal.lotIn(folder.db);
    sh('rm -f "$1" "$1"-wal "$1"-shm', folder.db);
    // File times move in steps of some milliseconds.
    await sleep(30);
    const released = Journal.open(folder.db, lot);
    released.reader.db.exec("ALTER TABLE file DROP COLUMN mark; DROP TABLE poses; PRAGMA user_version = 2");
    released.close();
    const { old } = folder.copy();
    expect(await folder.session()).toBe(false);
    sh(COPIES["cp -a"], old, folder.data);
    expect(await folder.session()).toBe(true);
  });

  test("a copy with more events than the journal that went on from an older one is a restore", async () => {
    const folder = new Folder();
    await folder.session();
    const monday = folder.copy();
    for (let count = 0; count < 3; count++) await folder.session();
    const friday = folder.copy();
    for (const { old } of [monday, friday]) {
      sh(COPIES["cp -a"], old, folder.data);
      expect(await folder.session()).toBe(true);
    }
  });
});

test("the mark outside shows a folder that has gone back whole, and excuses a lost mark", async () => {
  vi.stubEnv("XDG_STATE_HOME", scratchFolder());
  const folder = new Folder();
  await folder.session();
  sh('rm "$1".mark-*', folder.db);
  expect(await folder.session()).toBe(false);
  const aside = join(scratchFolder(), "aside");
  sh('mv "$1" "$2"; mkdir "$1"', folder.data, aside);
  for (let count = 0; count < 3; count++) await folder.session();
  sh('rm -r "$1"; mv "$2" "$1"', folder.data, aside);
  expect(await folder.session()).toBe(true);
});

test("marks that were put off in a rush catch up", async () => {
  const folder = new Folder();
  await folder.start();
  const markedEvent = () => Number(readdirSync(folder.data).find(isMark).split("-").at(-2));
  // Only then do the commits outrun the marks on any disk.
  const now = vi.spyOn(performance, "now").mockReturnValue(performance.now());
  for (let count = 0; count < 220; count++) folder.store();
  expect(markedEvent()).toBeLessThan(folder.event);
  now.mockReturnValue(performance.now() + 1000);
  folder.journal.inspect();
  expect(markedEvent()).toBe(folder.event);
});

test("a daemon under which a copy of its own session comes back acknowledges no more", async () => {
  const folder = new Folder();
  await folder.start();
  const { old } = folder.copy();
  folder.store();
  sh(COPIES["cp -a"], old, folder.data);
  expect(() => folder.store()).toThrow("overwritten");
  folder.journal.close();
  expect(await folder.session()).toBe(true);
});

test("a real daemon that was killed starts stopped on a copy taken while it ran, and says why", async () => {
  const folder = new Folder();
  const serve = async () => {
    const daemon = startCli(["serve", "--lot", "paper-4x4", "--db", folder.db, "--port", 0]);
    const [, url] = await daemon.printed(/listening on (\S+)/);
    return { ...daemon, url };
  };
  const first = await serve();
  const { old } = folder.copy();
  await (await rawSocket(first.url, { role: "operator" })).ask({ type: "close", id: "1", cells: [[1, 1]] });
  await first.kill("SIGKILL");
  sh(COPIES["cp -a"], old, folder.data);
  const second = await serve();
  expect(await (await fetch(`${second.url}/healthz`)).json()).toMatchObject({ ok: true, mode: "stopped" });
  expect((await second.kill("SIGTERM")).stderr).toMatch(/it lacks event \d+ of .*garage\.db\.mark-/);
});

test("restore --in-place makes the next start a restore, and keeps what the -wal held", async () => {
  const folder = new Folder();
  await folder.session("kill");
  const { status, stdout } = await runCli(["restore", "--in-place", "--db", folder.db, "--json"]);
  expect([status, JSON.parse(stdout).lastEvent]).toEqual([0, folder.event]);
  expect([await folder.session(), await folder.session()]).toEqual([true, false]);
  expect(await runCli(["restore", "--db", folder.db])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("either a backup or --in-place"),
  });
});

test.runIf(isRoot)("root's restore leaves files that the owner of the data folder can open", async () => {
  const { db, stop } = await testDaemon();
  await stop();
  const data = join(scratchFolder(), "data");
  mkdirSync(data);
  chownSync(data, 61234, 61235);
  chmodSync(data, 0o700);
  expect((await runCli(["restore", db, "--db", join(data, "garage.db")])).status).toBe(0);
  const owners = readdirSync(data).map((name) => [name, statSync(join(data, name)).uid]);
  expect(owners).toEqual([
    ["garage.db", 61234],
    ["garage.db.lock", 61234],
  ]);
});
