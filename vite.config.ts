import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  root: pathOf("src/web"),
  // A proxy may serve the pages under any path prefix.
  base: "./",
  build: {
    outDir: pathOf("dist/web"),
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    // The libraries in the bundle ask that their notices go with every copy.
    license: { fileName: "licences.txt" },
    modulePreload: { polyfill: false },
    rolldownOptions: { input: ["index", "phone", "replay"].map((page) => pathOf(`src/web/${page}.html`)) },
  },
});
