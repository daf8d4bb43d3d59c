// A vehicle on plain ws. Run it with: node vehicle.mjs [ws://127.0.0.1:8080/ws]
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import WebSocket from "ws";

const url = process.argv[2] ?? "ws://127.0.0.1:8080/ws";
const identity = { vehicleId: `mine-${process.pid}`, key: randomUUID(), token: process.env.PUZZLEPARK_VEHICLE_TOKEN };
let [socket, ticket, driving, finished] = [null, null, null, 0];

const send = (message) => socket.readyState === WebSocket.OPEN && socket.send(JSON.stringify(message));

async function receive(message) {
  if (message.type === "error" && message.code !== "unavailable") throw new Error(message.message);
  if (message.type === "released" || (message.type === "welcome" && ticket && !message.stay)) process.exit();
  // The same id after a reconnect gets the same ticket.
  if (message.type === "welcome" && !ticket) send({ type: "arrive", id: "1" });
  if (message.type === "ok") ticket = message.ticket;
  if (message.type === "ok") console.log("ticket", ticket);
  if (message.type !== "command" || message.seq === driving) return;
  if (message.seq > finished) {
    driving = message.seq;
    console.log(message.action, JSON.stringify(message.to ?? message.from));
    await sleep(1000 * (message.cost ?? 2)); // Drive here.
    [driving, finished] = [null, message.seq];
  }
  send({ type: "done", seq: message.seq });
}

(function connect() {
  socket = new WebSocket(url);
  socket.on("open", () => send({ type: "hello", protocol: 1, role: "vehicle", ...identity }));
  socket.on("message", (data) => receive(JSON.parse(data)));
  socket.on("error", (error) => console.error(error.message));
  socket.on("close", () => setTimeout(connect, 1000));
})();
