import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Route, respond } from "../http-server.ts";

/** This file lies equally deep in src/ and in dist/, so the pages are found from both. */
const PAGES_FOLDER = fileURLToPath(new URL("../../../dist/web", import.meta.url));

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Each asset has its content's hash in its name. */
const ASSET = /^\/assets\/[\w.-]+$/;

function fileOf(path: string, live: boolean): string | undefined {
  if (ASSET.test(path) || path === "/licences.txt") return path;
  if (/^\/replay\/?$/.test(path)) return "/replay.html";
  if (!live) return undefined;
  if (path === "/") return "/index.html";
  // Whatever follows, so that the page can explain a mangled link.
  return /^\/t(\/|$)/.test(path) ? "/phone.html" : undefined;
}

/** A page names its assets by relative addresses, so that a path prefix does no harm. They are built for the root. */
function rebased(page: string, path: string): string {
  const depth = path.split("/").length - 2;
  return page.replaceAll('="./assets/', `="./${"../".repeat(depth)}assets/`);
}

/** The built pages. Without a daemon (`live` is false) there is only the replay viewer. */
export function pageRoutes({ live }: { live: boolean }): Route {
  return async ({ pathname, search }, _request, response) => {
    if (!live && pathname === "/") {
      response.writeHead(302, { location: `replay${search}` }).end();
      return true;
    }
    const file = fileOf(pathname, live);
    if (!file) return false;
    const content = await read(file);
    if (content) {
      response.setHeader("content-type", TYPES[extname(file)] ?? "application/octet-stream");
      response.setHeader("content-security-policy", POLICY);
      response.setHeader("cache-control", ASSET.test(file) ? "public, max-age=31536000, immutable" : "no-store");
      response.end(ASSET.test(file) ? content : rebased(content.toString(), pathname));
      return true;
    }
    if (ASSET.test(file)) return respond(response, 404, "Not found\n");
    return respond(response, 503, "The pages are not built: run npm run build\n");
  };
}

/** Files that are being read. Loads share a reading, so however many there are, each file takes one descriptor. */
const readings = new Map<string, Promise<Buffer | undefined>>();

/** Whole, and not as a stream, which a client could keep open. Each time, so a build under a running daemon does no harm. */
function read(file: string): Promise<Buffer | undefined> {
  const reading =
    readings.get(file) ??
    readFile(join(PAGES_FOLDER, file))
      .catch((error) => (["ENOENT", "EISDIR", "ENAMETOOLONG"].includes(error.code) ? undefined : Promise.reject(error)))
      .finally(() => readings.delete(file));
  readings.set(file, reading);
  return reading;
}
