import express, { type RequestHandler } from "express";
import { asText } from "../scopestack/api/json-api.js";
import { fetchChecked, parseAddress } from "../scopestack/files/download.js";
import type { Settings } from "./settings.js";
import { callUpstream, passOn } from "./upstream.js";

/** Fetches an image or a generated document from a listed host, for a pane that CORS may keep from it. */
export function fileRelay({ limits, checkFileAddress }: Settings): RequestHandler[] {
  const relay: RequestHandler = (request, reply) => {
    const url = parseAddress(asText(request.body?.url));
    return callUpstream(reply, { limits, peer: url.host }, async (signal) =>
      passOn(await fetchChecked(url, checkFileAddress, signal), reply, limits.answerBytes, signal),
    );
  };
  return [express.json({ limit: limits.formBytes, inflate: false }), relay];
}
