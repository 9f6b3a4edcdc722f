import { writeFileSync } from "node:fs";
import path from "node:path";
import { sampleTemplate } from "./assets/sample.js";
import { root } from "./support/paths.js";

writeFileSync(path.join(root, "assets/sample/statement-of-work.docx"), sampleTemplate);
