/** A test that text holds every word of the search. Case does not count, and "client name" finds "client_name". */
export function matcherFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => {
    const lower = text.toLowerCase();
    return words.every((word) => lower.includes(word));
  };
}

/** A copy of the set with `id` added, or removed if it was there. */
export function toggled(ids: ReadonlySet<string>, id: string): Set<string> {
  const copy = new Set(ids);
  if (!copy.delete(id)) copy.add(id);
  return copy;
}
