// Writes the pages of docs/ that are made from the source: npm run docs
import { writeFileSync } from "node:fs";
import { generatedDocs } from "./docs/generated.ts";

for (const [path, text] of Object.entries(generatedDocs())) writeFileSync(path, text);
