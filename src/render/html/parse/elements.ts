export function names(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

export const VOID = names("area base basefont br col embed frame hr img input keygen link meta param source track wbr");
export const HEADINGS = names("h1 h2 h3 h4 h5 h6");
export const CELLS = names("td th");
export const ROW_GROUPS = names("thead tbody tfoot");
export const TABLE_PARTS = names("caption colgroup col thead tbody tfoot tr td th");

/** Each starts a new line, and ends an open paragraph. */
export const BLOCKS = names(`address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p plaintext pre search section
  summary table ul xmp`);

/** Their content is never shown, whatever a style says. */
export const UNSHOWN = names("script style title template iframe noembed noframes datalist rp xml");
