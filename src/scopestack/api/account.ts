import { routes } from "./assumptions.js";
import { ScopeStackError } from "./errors.js";
import { asText, readResource, unexpectedAnswer } from "./json-api.js";
import { send, type ApiRequest, type Connection } from "./transport.js";

export interface Account {
  id: string;
  slug: string;
  userName: string;
}

/** Sends requests in the account that the token belongs to. */
export class AccountApi {
  private known?: Account;

  constructor(readonly connection: Connection) {}

  async account(signal?: AbortSignal): Promise<Account> {
    return this.known ?? this.lookUp(signal);
  }

  async send(request: ApiRequest): Promise<Uint8Array> {
    const remembered = this.known;
    const { slug } = await this.account(request.signal);
    try {
      return await send(this.connection, { ...request, account: slug });
    } catch (error) {
      const denied = error instanceof ScopeStackError && ["forbidden", "not-found"].includes(error.kind);
      if (!denied || !remembered || request.route.method !== "GET") throw error;
      // The user may have switched account in ScopeStack since we asked, and the token follows them.
      const latest = await this.lookUp(request.signal);
      if (latest.slug === slug) throw error;
      return send(this.connection, { ...request, account: latest.slug });
    }
  }

  private async lookUp(signal?: AbortSignal): Promise<Account> {
    const purpose = { action: "read your account", subject: "your account" };
    const { attributes } = readResource(await send(this.connection, { route: routes.me, purpose, signal }));
    const slug = asText(attributes["account-slug"]);
    if (!slug) throw unexpectedAnswer();
    this.known = { id: asText(attributes["account-id"]), slug, userName: asText(attributes.name) };
    return this.known;
  }
}
