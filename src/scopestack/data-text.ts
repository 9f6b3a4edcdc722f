/** A data file that cannot be used. The message says why, and where in the file when that is known. */
export class DataFileError extends Error {
  override readonly name = "DataFileError";
}

// What Windows-1252 has at 0x80 to 0x9F. Some releases of Node decode that range as Latin-1, which loses "€" and "–".
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function describePlace(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r*\n|\r/);
  return `line ${lines.length}, column ${[...(lines.at(-1) ?? "")].length + 1}`;
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const startsLittle = (first === 0xff && second === 0xfe) || second === 0;
  if ((first === 0 && second === 0) || (startsLittle && third === 0 && fourth === 0)) {
    throw new DataFileError("The data file is UTF-32 or is not text. Save it as UTF-8.");
  }
  if (startsLittle) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Western text never has the five unassigned bytes, nor four accented letters in a row. Other alphabets soon do. */
const otherCodePage = /[\x81\x8d\x8f\x90\x9d]|([\xa1-\xff])(?!\1{3})[\xa1-\xff]{3}/;

function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  const foreign = text.search(otherCodePage);
  if (foreign >= 0) {
    const place = describePlace(text, foreign);
    throw new DataFileError(
      `The text at ${place} is in an old encoding other than Windows-1252. Save the file as UTF-8.`,
    );
  }
  return text.replace(/[\x80-\x9f]/g, (character) => windows1252.charAt(character.charCodeAt(0) - 0x80));
}

/** Decodes UTF-8 or UTF-16, and takes anything else for Windows-1252. */
export function decodeDataText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, "");
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const unreadable = text.match(/\uFFFD/g)?.length ?? 0;
    const readable = text.match(/[\x80-\uFFFC]/g)?.length ?? 0;
    // Reading damaged UTF-8 as Windows-1252 would garble every accent that is still sound.
    if (encoding === "utf-8" && bytes[0] !== 0xef && readable < unreadable) return decodeWindows1252(bytes);
    const place = describePlace(text, text.indexOf("\uFFFD"));
    throw new DataFileError(`The data file has a damaged character at ${place}. Retype it and save the file as UTF-8.`);
  }
}
