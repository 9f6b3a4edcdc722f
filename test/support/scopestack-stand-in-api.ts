import { randomUUID } from "node:crypto";
import express, { type Request, type Response } from "express";
import type { StandInProject, StandInState, StandInTemplate } from "./scopestack-stand-in-state.js";

const jsonApi = "application/vnd.api+json";

function answer(response: Response, body: object, status = 200) {
  response.status(status).type(jsonApi).send(JSON.stringify(body));
}

function refuse(response: Response, status: number, detail: string) {
  answer(response, { errors: [{ status: String(status), detail }] }, status);
}

function answerPage(state: StandInState, { query }: Request, response: Response, all: object[]) {
  const size = Math.min(Number(query["page[size]"] ?? 10), state.largestPage);
  const number = Number(query["page[number]"] ?? 1);
  if (!(size >= 1 && number >= 1)) return refuse(response, 400, "Pages are numbered from 1");
  const meta = state.pageCountKey ? { [state.pageCountKey]: Math.ceil(all.length / size) } : undefined;
  answer(response, { data: all.slice((number - 1) * size, number * size), meta });
}

function projectRoutes(state: StandInState) {
  const toResource = ({ id, name, client }: StandInProject) => ({
    id,
    type: "projects",
    attributes: { "project-name": name, "client-name": client, "updated-at": "2026-02-24T15:42:10Z" },
  });
  const router = express.Router();
  router.param("id", (_request, response, next, id) => {
    response.locals.project = state.projects.find((project) => project.id === id);
    return response.locals.project ? next() : refuse(response, 404, "Record not found");
  });
  router.get("/", (request, response) => {
    const text = String(request.query["filter[search]"] ?? "").toLowerCase();
    const matches = state.projects.filter(({ name, client }) => `${name}\n${client}`.toLowerCase().includes(text));
    if (request.query.sort !== "-created-at") matches.reverse();
    answerPage(state, request, response, matches.map(toResource));
  });
  router.get("/:id", (_request, response) => answer(response, { data: toResource(response.locals.project) }));
  router.get("/:id/merge-data", (request, response) => {
    if (!state.mayReadMergeData) return refuse(response, 403, "Forbidden");
    const { name, client, data } = response.locals.project;
    const isV2 = request.query["filter[version]"] === "2" && !state.answersWithV1;
    answer(response, { data: { attributes: { content: isV2 ? data : { project_name: name, client_name: client } } } });
  });
  return router;
}

function templateRoutes(state: StandInState) {
  const toResource = ({ id, attributes }: StandInTemplate) => ({ id, type: "document-templates", attributes });
  const router = express.Router();
  router.use((request, response, next) =>
    request.method === "GET" || state.mayWriteTemplates ? next() : refuse(response, 403, "Forbidden"),
  );
  router.param("id", (_request, response, next, id) => {
    response.locals.template = state.templates.find((template) => template.id === id);
    return response.locals.template ? next() : refuse(response, 404, "Record not found");
  });
  router.get("/", (request, response) => {
    const wanted = String(request.query["filter[active]"] ?? "true").split(",");
    const matches = state.templates.filter(({ attributes }) => wanted.includes(String(attributes.active)));
    answerPage(state, request, response, matches.map(toResource));
  });
  router.post("/", (request, response) => {
    const { type, attributes, relationships } = request.body?.data ?? {};
    const inAccount = String(relationships?.account?.data?.id) === "77";
    if (type !== "document-templates" || !inAccount) return refuse(response, 400, "Bad template body");
    if (!attributes.name) return refuse(response, 422, "Name can't be blank");
    const template = { id: String(900 + state.templates.length), attributes };
    state.templates.push(template);
    answer(response, { data: toResource(template) }, 201);
  });
  router.patch("/:id", (request, response) => {
    const { type, id, attributes } = request.body?.data ?? {};
    if (type !== "document-templates" || id !== request.params.id) return refuse(response, 400, "Bad template body");
    Object.assign(response.locals.template.attributes, attributes);
    answer(response, { data: toResource(response.locals.template) });
  });
  router.post("/:id/upload", express.raw({ type: "multipart/form-data", limit: "60mb" }), async (request, response) => {
    const headers = { "Content-Type": String(request.headers["content-type"]) };
    const part = (await new globalThis.Response(request.body, { headers }).formData()).get(
      "document_template[merge_template]",
    );
    if (!(part instanceof Blob) || !part.type.includes("wordprocessingml")) return refuse(response, 422, "No file");
    response.locals.template.file = new Uint8Array(await part.arrayBuffer());
    response.status(204).end();
  });
  router.get("/:id/download", (_request, response) => {
    const { file } = response.locals.template;
    return file ? response.send(Buffer.from(file)) : refuse(response, 404, "No file");
  });
  return router;
}

function documentRoutes(state: StandInState) {
  const documents = new Map<string, { pollsLeft: number; outcome: object }>();
  const router = express.Router();
  router.post("/", async (request, response) => {
    const { type, attributes, relationships } = request.body?.data ?? {};
    if (type !== "project-documents" || attributes["document-type"] !== "sow") return refuse(response, 400, "Bad body");
    const project = state.projects.find(({ id }) => id === relationships.project.data.id);
    const file = state.templates.find(({ id }) => id === attributes["template-id"])?.file;
    if (!project || !file) return refuse(response, 404, "Record not found");
    const id = String(documents.size + 1);
    const outcome = await state.generate(file, project.data).then(
      (generated) => {
        const name = `${randomUUID()}.docx`;
        state.files.set(name, generated);
        return { status: "finished", "document-url": `${state.filesUrl}/${name}?signature=signed` };
      },
      (error) => ({ status: "error", "error-text": error.message }),
    );
    documents.set(id, { pollsLeft: state.pollsUntilFinished, outcome });
    answer(response, { data: { id, type, attributes: { status: "queued" } } }, 201);
  });
  router.get("/:id", ({ params: { id } }, response) => {
    const document = documents.get(id);
    if (!document) return refuse(response, 404, "Record not found");
    answer(response, { data: { id, attributes: document.pollsLeft-- > 0 ? { status: "working" } : document.outcome } });
  });
  return router;
}

export function apiRoutes(state: StandInState) {
  const router = express.Router();
  router.use(express.json({ type: jsonApi }), (request, response, next) => {
    const token = /^Bearer (.+)$/.exec(request.headers.authorization ?? "")?.[1] ?? "";
    if (!state.accessTokens.has(token)) return refuse(response, 401, "Unauthorized");
    if (request.headers.accept !== jsonApi && !request.path.endsWith("/download")) return response.sendStatus(406);
    next();
  });
  router.get("/v1/me", (_request, response) => {
    const attributes = { name: "Sam Sample", "account-id": 77, "account-slug": state.slug };
    answer(response, { data: { id: "501", type: "mes", attributes } });
  });
  router.use("/:slug", (request, response, next) =>
    request.params.slug === state.slug ? next() : refuse(response, 404, "No such account"),
  );
  router.use("/:slug/v1/projects", projectRoutes(state));
  router.use("/:slug/v1/document-templates", templateRoutes(state));
  router.use("/:slug/v1/project-documents", documentRoutes(state));
  return router;
}
