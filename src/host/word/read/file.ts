import { ask, oneAtATime } from "../office.js";

/** The most that Word allows. */
const SLICE_BYTES = 4 * 1024 * 1024;

/** Word on the web never answers a second request while one is open. */
const inTurn = oneAtATime();

/** The open document as a .docx. */
export function readFile(): Promise<Uint8Array> {
  return inTurn(async () => {
    const file = await ask<Office.File>((answer) =>
      Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, answer),
    );
    try {
      const bytes = new Uint8Array(file.size);
      for (let index = 0; index < file.sliceCount; index++) {
        const slice = await ask<Office.Slice>((answer) => file.getSliceAsync(index, answer));
        bytes.set(slice.data, index * SLICE_BYTES);
      }
      return bytes;
    } finally {
      await ask<void>((answer) => file.closeAsync(answer)).catch(() => undefined);
    }
  });
}
