import { createHash, randomUUID } from "node:crypto";
import express from "express";
import type { StandInState } from "./scopestack-stand-in-state.js";

const consentPage = `<!doctype html><html lang="en"><title>Sign in</title><h1>ScopeStack stand-in</h1>
<form method="post"><button name="answer" value="allow">Authorize</button><button name="answer" value="deny">Deny</button></form>`;

export function oauthRoutes(state: StandInState) {
  const challenges = new Map<string, string>();
  const router = express.Router();
  router.use("/oauth", express.urlencoded());

  router.all("/oauth/authorize", (request, response) => {
    const query = request.query as Record<string, string>;
    const known = query.client_id === state.clientId && query.redirect_uri === state.redirectUri;
    const hasPkce = query.code_challenge_method === "S256" && /^[\w-]{43}$/.test(query.code_challenge);
    if (!known || !hasPkce || query.response_type !== "code" || !query.state) return response.sendStatus(400);
    if (request.method === "GET") return response.send(consentPage);
    const code = randomUUID();
    challenges.set(code, query.code_challenge);
    const answer = request.body?.answer === "allow" ? { code } : { error: "access_denied" };
    response.redirect(`${state.redirectUri}?${new URLSearchParams({ ...answer, state: query.state })}`);
  });

  function redeem(form: Record<string, string>) {
    if (form.grant_type === "refresh_token") return state.refreshTokens.delete(form.refresh_token);
    const challenge = challenges.get(form.code);
    challenges.delete(form.code);
    const proof = createHash("sha256").update(String(form.code_verifier)).digest("base64url");
    return form.grant_type === "authorization_code" && proof === challenge && form.redirect_uri === state.redirectUri;
  }

  router.post("/oauth/token", (request, response) => {
    const form = request.body ?? {};
    if (form.client_id !== state.clientId || form.client_secret !== state.clientSecret) {
      return response.status(401).json({ error: "invalid_client" });
    }
    if (!redeem(form)) return response.status(400).json({ error: "invalid_grant" });
    const tokens = { access_token: `access-${randomUUID()}`, refresh_token: `refresh-${randomUUID()}` };
    state.accessTokens.add(tokens.access_token);
    state.refreshTokens.add(tokens.refresh_token);
    response.json({ ...tokens, expires_in: state.expiresIn });
  });
  return router;
}
