/** The one line of text on the start and callback pages. */
export function showStatus(text: string): void {
  document.getElementById("status")?.replaceChildren(text);
}
