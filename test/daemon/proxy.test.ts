import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer, get, request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { OperatorClient } from "../../src/index.ts";
import { blocksOf } from "../docs/examples.ts";
import { eventually, scratchFolder } from "../support/cli.ts";
import { arrivedVehicle, rawSocket, testDaemon } from "../support/daemon.ts";
import { prefixProxy } from "../support/proxy.ts";

function operatorAt(url, options) {
  const client = new OperatorClient({ url, ...options });
  onTestFinished(() => client.close());
  return client;
}

async function listening(server) {
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** Passes requests on with other headers. Without `upgrades` it drops the offer of a WebSocket, as a plain proxy does. */
async function proxyTo(url, changed, { upgrades = true } = {}) {
  const { port } = new URL(url);
  const server = createServer(({ method, url: path, headers: { upgrade, ...headers } }, response) =>
    request({ host: "127.0.0.1", port, method, path, headers: { ...headers, ...changed } }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on("error", () => response.destroy())
      .end(),
  );
  const relay = ({ url: path, headers }, near) => {
    const far = connect(Number(port), "127.0.0.1");
    const lines = Object.entries({ ...headers, ...changed }).map(([name, value]) => `${name}: ${value}\r\n`);
    far.write(`GET ${path} HTTP/1.1\r\n${lines.join("")}\r\n`);
    near
      .on("error", () => {})
      .pipe(far.on("error", () => {}))
      .pipe(near);
  };
  if (upgrades) server.on("upgrade", relay);
  return `http://127.0.0.1:${await listening(server)}`;
}

test.each(["/", "", "/ws"])("fault 29: a client works behind a path prefix that ends in '%s'", async (end) => {
  const { url } = await prefixProxy((await testDaemon()).url);
  expect(await operatorAt(url.slice(0, -1) + end).stop()).toMatchObject({ motion: "stopped" });
});

test.each([
  [{ host: "garage.example" }, /"garage.example" .* allowedHosts/],
  [{ origin: "https://app.example" }, /"https:..app.example" .* allowedOrigins/],
])("fault 29: with %j, the client and the log name the setting to change", async (headers, advice) => {
  const { url, logs } = await testDaemon();
  await expect(operatorAt(await proxyTo(url, headers)).stop()).rejects.toThrow(advice);
  expect(logs.map((line) => JSON.parse(line).msg).filter((text) => advice.test(text))).toHaveLength(1);
});

test("a client says so when a proxy does not pass WebSockets on", async () => {
  const troubles = [];
  const url = await proxyTo((await testDaemon()).url, {}, { upgrades: false });
  operatorAt(url, { onTrouble: (text) => troubles.push(text) });
  await eventually(() => expect(troubles[0]).toContain("Upgrade header"));
});

test("an offer of h2c is answered as plain HTTP", async () => {
  const { url } = await testDaemon();
  const headers = { connection: "Upgrade, HTTP2-Settings", upgrade: "h2c", "http2-settings": "" };
  const [response] = await once(get(`${url}/healthz`, { headers, agent: false }), "response");
  expect(response.resume().statusCode).toBe(200);
});

/** nginx with the manual's two blocks, in front of this daemon. */
async function nginxFor(daemonUrl) {
  const [folder, spare] = [scratchFolder(), createServer()];
  const port = await listening(spare);
  await once(spare.close(), "close");
  const [location, limits] = blocksOf("nginx").map(({ text }) => text.replaceAll("http://127.0.0.1:8080", daemonUrl));
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${folder};`);
  const http = `${paths.join(" ")} access_log ${folder}/log; server { listen 127.0.0.1:${port}; ${location} }`;
  const settings = `daemon off; master_process off; pid ${folder}/pid; error_log ${folder}/log; ${limits} http { ${http} }`;
  writeFileSync(join(folder, "nginx.conf"), settings);
  const nginx = spawn("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")]);
  onTestFinished(() => void nginx.kill());
  return { url: `http://127.0.0.1:${port}/garage/`, log: () => readFileSync(join(folder, "log"), "utf8") };
}

const withNginx = test.skipIf(spawnSync("nginx", ["-v"]).error);

withNginx("the manual's nginx example carries sockets and HTTP, and logs no ticket", async () => {
  const daemon = await testDaemon({ allowedHosts: ["garage.example"] });
  const { url, log } = await nginxFor(daemon.url);
  const { ticket } = await arrivedVehicle(url, "a");
  const headers = { host: "garage.example:8443", origin: "https://garage.example:8443" };
  const phone = await rawSocket(url, { role: "app" }, { headers });
  expect(await phone.ask({ type: "watch", id: "1", ticket })).toMatchObject({ type: "ok" });
  expect(await (await fetch(`${url}healthz`)).json()).toMatchObject({ ok: true });
  const page = async (root) => (await fetch(`${root}t/${ticket}`)).text();
  expect(await page(url)).toBe(await page(`${daemon.url}/`));
  await daemon.stop();
  for (const path of [`t/${ticket}`, "healthz"]) expect((await fetch(url + path)).status).toBe(502);
  expect(log()).toContain("/garage/healthz");
  expect(log()).not.toContain(ticket);
});

withNginx("behind the manual's nginx example, phones do not lock a vehicle out", async () => {
  const { url } = await nginxFor((await testDaemon()).url);
  await arrivedVehicle(url, "a");
  for (let batch = 0; batch < 3; batch++) {
    await Promise.all(Array.from({ length: 100 }, () => rawSocket(url, { role: "app" })));
  }
  const vehicle = await rawSocket(url, { role: "vehicle", vehicleId: "b", key: "a key of sixteen or more" });
  expect(vehicle.greeting.type).toBe("welcome");
});
