// The library as Node loads it: the same surface, with native compression.
import { nodeCodec } from "./node-codec.js";
import { nodeSvgFiles } from "./node-svg-files.js";
import { supplyCodec } from "./ooxml/zip/codec.js";
import { supplySvgFiles } from "./render/image/svg-files.js";

supplyCodec(nodeCodec);
supplySvgFiles(nodeSvgFiles);

export * from "./index.js";
