import type { DocumentHost } from "../../host/host.js";
import { requiredContext } from "./context.js";

export const [HostContext, useHost] = requiredContext<DocumentHost>("The host");
