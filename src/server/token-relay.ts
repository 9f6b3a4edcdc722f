import express, { type RequestHandler } from "express";
import { tokenPath } from "../scopestack/api/assumptions.js";
import { ScopeStackError } from "../scopestack/api/errors.js";
import { asText, parseObject } from "../scopestack/api/json-api.js";
import { readLimited } from "../scopestack/files/download.js";
import { sendOnce } from "./send-once.js";
import type { Settings } from "./settings.js";
import { callUpstream } from "./upstream.js";

/** The only grants that get the secret, each with the fields that it needs. With any other, the secret alone is a key. */
const grants = new Map([
  ["authorization_code", ["code", "redirect_uri", "code_verifier"]],
  ["refresh_token", ["refresh_token"]],
]);

function tokensIn({ access_token, refresh_token, expires_in }: Record<string, unknown>): object {
  return {
    token_type: "Bearer",
    access_token,
    refresh_token: refresh_token ?? undefined,
    expires_in: expires_in ?? undefined,
  };
}

/** Only the code goes back, since a description might repeat what was sent. */
function errorIn({ error }: Record<string, unknown>): object {
  return { error: /^[a-z_]+$/.exec(asText(error))?.[0] ?? "server_error" };
}

/** Exchanges a code or a refresh token at ScopeStack, adding the client secret that a pane cannot keep. */
export function tokenRelay({ appUrl, client, missing, limits }: Settings): RequestHandler[] {
  const exchange: RequestHandler = async (request, reply) => {
    if (!client) {
      throw new ScopeStackError(
        "refused",
        `Sign-in is not set up. Ask your administrator to set ${missing.join(" and ")}.`,
      );
    }
    const form: Record<string, unknown> = request.body ?? {};
    const grant = asText(form.grant_type);
    const fields = grants.get(grant)?.map((name) => [name, asText(form[name])]);
    if (!fields || fields.some(([, value]) => !value)) {
      reply.status(400).json({ error: fields ? "invalid_request" : "unsupported_grant_type" });
      return;
    }
    const body = new URLSearchParams([
      ["grant_type", grant],
      ...fields,
      ["client_id", client.id],
      ["client_secret", client.secret],
    ]);

    await callUpstream(reply, { limits }, async (signal) => {
      const headers = { Accept: "application/json", "Content-Type": "application/x-www-form-urlencoded" };
      const answer = await sendOnce(new URL(appUrl + tokenPath), {
        method: "POST",
        headers,
        body: String(body),
        signal,
      });
      const received = parseObject(await readLimited(answer, limits.formBytes)) ?? {};
      if (answer.ok && received.access_token) reply.json(tokensIn(received));
      else reply.status(answer.status >= 400 ? answer.status : 502).json(errorIn(received));
    });
  };
  return [express.urlencoded({ limit: limits.formBytes, inflate: false }), exchange];
}
