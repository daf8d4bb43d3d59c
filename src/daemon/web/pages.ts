import { fileURLToPath } from "node:url";
import sirv from "sirv";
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

/** Each asset has its content's hash in its name. */
const ASSET = /^\/assets\/[\w.-]+$/;

function fileOf(path: string, live: boolean): string | undefined {
  if (ASSET.test(path)) return path;
  if (/^\/replay\/?$/.test(path)) return "/replay.html";
  if (!live) return undefined;
  if (path === "/") return "/index.html";
  // Whatever follows, so that the page can explain a mangled link.
  return /^\/t(\/|$)/.test(path) ? "/phone.html" : undefined;
}

/** The built pages. Without a daemon (`live` is false) there is only the replay viewer. */
export function pageRoutes({ live }: { live: boolean }): Route {
  // `dev` looks each file up when it is asked for, so a build under a running daemon does no harm.
  const files = sirv(PAGES_FOLDER, {
    dev: true,
    extensions: [],
    setHeaders(response, file) {
      response.setHeader("content-security-policy", POLICY);
      response.setHeader("cache-control", ASSET.test(file) ? "public, max-age=31536000, immutable" : "no-store");
    },
  });
  return ({ pathname, search }, request, response) => {
    if (!live && pathname === "/") {
      response.writeHead(302, { location: `/replay${search}` }).end();
      return true;
    }
    const file = fileOf(pathname, live);
    if (!file) return false;
    request.url = file;
    // The files are small, and sirv throws on a range that runs backwards.
    request.headers.range = undefined;
    files(request, response, () => {
      if (ASSET.test(file)) respond(response, 404, "Not found\n");
      else respond(response, 503, "The pages are not built: run npm run build\n");
    });
    return true;
  };
}
