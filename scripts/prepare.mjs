// npx runs this before every command in a clone, so it must be quick, and leave a running daemon's dist/ alone.
import { isBuilt } from "./is-built.mjs";

if (!isBuilt()) await import("./build.mjs");
