// The copy of a template that travels inside its document, as a custom XML part.
import { fromBase64, toBase64 } from "../../../ooxml/flat-opc.js";
import { digestOf, STORE_VERSION } from "../../template-store.js";
import { addXml, listXml } from "./custom-xml.js";

export const EMBEDDED_NAMESPACE = "urn:tagwright:saved-template";
/** After base64. The web refuses custom XML over a megabyte, even when the desktop has put it there. */
const LARGEST_EMBEDDED = 900_000;

export interface Embedded {
  remove(): Promise<void>;
  version: number;
  id: string;
  /** Absent when it is damaged, or of another version. */
  docx?: Uint8Array;
}

export function fitsInDocument(docx: Uint8Array): boolean {
  return (docx.length * 4) / 3 <= LARGEST_EMBEDDED;
}

export async function listEmbedded(): Promise<Embedded[]> {
  return (await listXml(EMBEDDED_NAMESPACE)).map(({ root, remove }) => {
    const [version, id] = [Number(root.attribute("version")), root.attribute("id") ?? ""];
    return { remove, version, id, docx: version === STORE_VERSION ? decode(root.text, id) : undefined };
  });
}

function decode(base64: string, id: string): Uint8Array | undefined {
  try {
    const docx = fromBase64(base64);
    return digestOf(docx) === id ? docx : undefined;
  } catch {
    return undefined;
  }
}

export async function findEmbedded(id: string): Promise<Uint8Array | undefined> {
  const all = await listEmbedded().catch(() => []);
  return all.find((embedded) => embedded.id === id && embedded.docx)?.docx;
}

/** True when it is in the document and has been read back. */
export async function embed(id: string, docx: Uint8Array): Promise<boolean> {
  if (!fitsInDocument(docx)) return false;
  if (await findEmbedded(id)) return true;
  const xml = `<template xmlns="${EMBEDDED_NAMESPACE}" version="${STORE_VERSION}" id="${id}">${toBase64(docx)}</template>`;
  await addXml(xml).catch(() => undefined);
  return (await findEmbedded(id)) !== undefined;
}
