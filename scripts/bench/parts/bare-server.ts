// The baseline: a ws server that only commits each message to SQLite, in batches, and then answers it.
import type { AddressInfo } from "node:net";
import Database from "better-sqlite3";
import { type WebSocket, WebSocketServer } from "ws";

const db = new Database(process.argv[2]);
db.pragma("journal_mode = WAL");
db.pragma("synchronous = FULL");
db.exec("CREATE TABLE messages (id INTEGER PRIMARY KEY, text TEXT)");
const insert = db.prepare("INSERT INTO messages (text) VALUES (?)");
let batch: [WebSocket, string][] = [];
const commit = db.transaction(() => {
  for (const [, text] of batch) insert.run(text);
});

function flush(): void {
  commit();
  for (const [socket, text] of batch) socket.send(text);
  batch = [];
}

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }, () =>
  process.send?.({ url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}` }),
);
server.on("connection", (socket) => {
  socket.on("error", () => {});
  socket.on("message", (data) => batch.push([socket, data.toString()]) === 1 && setImmediate(flush));
});
process.on("disconnect", () => process.exit());
