import { type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { Logger } from "pino";
import { type WebSocket, WebSocketServer } from "ws";
import { MAX_FRAME_BYTES } from "../protocol/fields.ts";
import type { Access } from "./access.ts";
import type { Garage } from "./garage.ts";
import type { Peer } from "./peer.ts";
import type { Lobby } from "./seats.ts";

/** How long a client gets to answer our close before its socket is cut. */
const CLOSE_MS = 1_000;
const INTERNAL_ERROR = 1011;

/** Serves the protocol at /ws. */
export function serveSockets(server: Server, access: Access, garage: Garage, lobby: Lobby, log: Logger): void {
  const options = { noServer: true, maxPayload: MAX_FRAME_BYTES, closeTimeout: CLOSE_MS };
  const sockets = new WebSocketServer(options);
  server.on("upgrade", (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    const objection = access.objection(request);
    if (objection) turnAway(socket, 403, objection);
    else if (request.url?.split("?")[0] !== "/ws") turnAway(socket, 404, "The protocol is served at /ws");
    else sockets.handleUpgrade(request, socket, head, (client) => attach(client, request, garage, lobby, log));
  });
}

function turnAway(socket: Duplex, status: number, reason: string): void {
  socket.on("error", () => {});
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  socket.end(`${head}\r\n\r\n${reason}\n`, () => socket.destroy());
}

/**
 * All vehicles are pinged at the same moments. Those that lose one network are then dropped together, which tells them
 * from cars that fall asleep. A ping always has half a period, at least, to be answered in.
 */
function msToNextBeat(periodMs: number, isInStep: boolean): number {
  return isInStep ? 1.5 * periodMs - ((performance.now() + periodMs / 2) % periodMs) : periodMs;
}

function attach(socket: WebSocket, request: IncomingMessage, garage: Garage, lobby: Lobby, log: Logger): void {
  const { sendBufferBytes, heartbeatSeconds } = garage.settings;
  const address = request.socket.remoteAddress ?? "";
  const cut = (why: string): void => {
    log.warn({ address, role: connection.role }, why);
    socket.terminate();
  };
  const keepsUp = (): boolean => {
    if (socket.readyState !== socket.OPEN) return false;
    if (socket.bufferedAmount > sendBufferBytes) cut("dropped a client that does not read");
    return socket.readyState === socket.OPEN;
  };
  const peer: Peer = {
    address,
    send: (message) => keepsUp() && socket.send(JSON.stringify(message)),
    onWelcome: () => lobby.seat(request.socket),
    close: (code, reason) => socket.close(code, reason),
  };
  const connection = garage.connect(peer);
  let isAlive = true;
  const beat = (): void => {
    heartbeat = setTimeout(beat, msToNextBeat(heartbeatSeconds * 1000, connection.role === "vehicle"));
    if (isAlive) socket.ping();
    else cut("dropped a client that does not answer pings");
    isAlive = false;
  };
  let heartbeat = setTimeout(beat, msToNextBeat(heartbeatSeconds * 1000, false));
  socket.on("pong", () => {
    isAlive = true;
  });
  // Each ping queues a pong.
  socket.on("ping", keepsUp);
  socket.on("message", (data, isBinary) => {
    isAlive = true;
    try {
      connection.receive(isBinary ? undefined : data.toString());
    } catch (error) {
      log.error({ err: error, role: connection.role }, "a message could not be handled");
      connection.drop(INTERNAL_ERROR, "See the daemon's log");
    }
  });
  // ws closes the socket itself, with the right code, after a bad or oversized frame.
  socket.on("error", (error) => log.warn({ address, cause: error.message }, "a bad frame"));
  socket.on("close", () => {
    clearTimeout(heartbeat);
    connection.end();
  });
}
