import type { Datum } from "../model/metadata.js";
import { ask } from "../office.js";
import { customXmlPart } from "../read/metadata.js";

/** What Word refuses shows when the document is read back, so a failure here stops nothing. */
export async function setMetadata(data: Datum[]): Promise<void> {
  if (data.some(({ place }) => place.kind !== "bound")) await setProperties(data).catch(() => undefined);
  for (const { place, value } of data) {
    if (place.kind === "bound") await setBoundValue(place.itemId, place.path, value).catch(() => undefined);
  }
}

function setProperties(data: Datum[]): Promise<void> {
  return Word.run(async (context) => {
    const { properties } = context.document;
    for (const { place, value } of data) {
      if (place.kind === "property") properties[place.name] = value;
      if (place.kind === "custom-property") properties.customProperties.add(place.name, value);
    }
    await context.sync();
  });
}

async function setBoundValue(itemId: string, path: string, value: string): Promise<void> {
  const part = await customXmlPart(itemId);
  const [node] = await ask<Office.CustomXmlNode[]>((answer) => part.getNodesAsync(path, answer));
  if (node) await ask<void>((answer) => node.setTextAsync(value, answer));
}
