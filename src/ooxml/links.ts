export const LONGEST_TOOLTIP = 255;

/** The address if a link may have it, else undefined. Data must not be able to start a program or open a file. */
export function safeAddress(address: string): string | undefined {
  const trimmed = address.trim();
  if (!/^(https?:\/\/[^\s/]|mailto:|tel:|#)/i.test(trimmed)) return undefined;
  if (trimmed.startsWith("#")) return trimmed;
  // Word offers to repair a file whose relationship target is not a URI.
  if (!URL.canParse(trimmed)) return undefined;
  return trimmed.replace(/[^\x21-\uffff]|["<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
}
