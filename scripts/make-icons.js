import { writeFileSync } from "node:fs";
import path from "node:path";
import { drawPng } from "./assets/draw.js";
import { root } from "./support/paths.js";

// Each icon is white on a filled tile, so it reads on Office's light and dark ribbons alike.
const tile = `<rect x="0" y="0" width="32" height="32" rx="6" fill="#0F6CBD"/>`;
const line = (d, color = "#FFFFFF") => `<path d="${d}" fill="none" stroke="${color}" stroke-width="2"/>`;
const accent = "#FFD45E";
const braces = line(
  "M11 7C8 7 8 9 8 11S8 16 5 16C8 16 8 19 8 21S8 25 11 25M21 7C24 7 24 9 24 11S24 16 27 16C24 16 24 19 24 21S24 25 21 25",
);

const icons = {
  icon: { sizes: [16, 32, 64, 80], shapes: braces + line("M12.5 12H19.5M16 12V21", accent) },
  tags: { sizes: [16, 32, 80], shapes: braces + line("M12.5 16.5L15 19L19.5 13", accent) },
  insert: { sizes: [16, 32, 80], shapes: braces + line("M12 16H20M16 12V20", accent) },
  generate: {
    sizes: [16, 32, 80],
    shapes: line("M9 5H18L24 11V27H9Z") + `<path d="M17.5 10L12 18H16L15 24L21 15.5H16.8Z" fill="${accent}"/>`,
  },
};

for (const [name, { sizes, shapes }] of Object.entries(icons)) {
  for (const size of sizes) {
    writeFileSync(path.join(root, `assets/icons/${name}-${size}.png`), drawPng(tile + shapes, size));
  }
}
