/** What drawing an SVG needs: the WebAssembly module, and a font with Arial's measures in two weights. */
export type SvgFiles = () => Promise<Uint8Array[]>;

/** The bundler turns each of these into the address of a file beside the script. */
const fromBundle: SvgFiles = () =>
  Promise.all(
    [
      new URL("@resvg/resvg-wasm/index_bg.wasm", import.meta.url),
      new URL("@fontsource/arimo/files/arimo-latin-400-normal.woff2", import.meta.url),
      new URL("@fontsource/arimo/files/arimo-latin-700-normal.woff2", import.meta.url),
    ].map(async (address) => {
      const response = await fetch(address);
      if (!response.ok) throw new Error(`${address.pathname} answered ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    }),
  );

export let readSvgFiles = fromBundle;

/** Node has no bundle, and reads the installed packages instead. */
export function supplySvgFiles(replacement: SvgFiles): void {
  readSvgFiles = replacement;
}
