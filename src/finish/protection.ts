import { toBase64 } from "../ooxml/flat-opc.js";
import type { Package } from "../ooxml/package.js";
import { ensurePart } from "../ooxml/parts.js";
import type { Protection } from "./options.js";
import { setSetting, settingOf } from "./settings.js";

const SALT_BYTES = 16;
const SHA_512 = 14;

/** A password that the template already has is kept. */
export function makeReadOnly(docx: Package): void {
  const existing = settingOf(docx, "w:documentProtection");
  if (!existing || !["1", "true", "on"].includes(existing.attribute("w:enforcement") ?? "")) {
    return setSetting(docx, "w:documentProtection", 'w:edit="readOnly" w:enforcement="1"');
  }
  docx.edit(ensurePart(docx, "settings"), (editor) => editor.setAttribute(existing, "w:edit", "readOnly"));
}

export async function protect(docx: Package, protection: Protection, signal?: AbortSignal): Promise<void> {
  const { password, mode = "readOnly" } = protection;
  const { hashPassword, SPIN_COUNT } = await import("./password.js");
  const saltBytes = crypto.getRandomValues(new Uint8Array(SALT_BYTES));
  const [hash, salt] = [await hashPassword(password, saltBytes, signal), saltBytes].map(toBase64);
  const secret = docx.isStrict
    ? `w:algorithmName="SHA-512" w:hashValue="${hash}" w:saltValue="${salt}" w:spinCount="${SPIN_COUNT}"`
    : 'w:cryptProviderType="rsaAES" w:cryptAlgorithmClass="hash" w:cryptAlgorithmType="typeAny" ' +
      `w:cryptAlgorithmSid="${SHA_512}" w:cryptSpinCount="${SPIN_COUNT}" w:hash="${hash}" w:salt="${salt}"`;
  if (mode === "trackedChanges") setSetting(docx, "w:trackRevisions");
  setSetting(docx, "w:documentProtection", `w:edit="${mode}" w:enforcement="1" ${secret}`);
}
