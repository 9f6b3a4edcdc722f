// The library as Node loads it: the same surface, with native compression.
import { nodeCodec } from "./node-codec.js";
import { supplyCodec } from "./ooxml/zip/codec.js";

supplyCodec(nodeCodec);

export * from "./index.js";
