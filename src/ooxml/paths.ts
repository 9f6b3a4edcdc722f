// Part names have no leading slash: "word/document.xml". The package itself is "".

export function folderOf(part: string): string {
  return part.slice(0, part.lastIndexOf("/") + 1);
}

export function relationshipsPartOf(part: string): string {
  const folder = folderOf(part);
  return `${folder}_rels/${part.slice(folder.length)}.rels`;
}

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The part that `target`, relative or absolute, names when read from `source`. */
export function resolveTarget(source: string, target: string): string {
  const path = target.replaceAll("\\", "/");
  const steps: string[] = [];
  for (const step of (path.startsWith("/") ? path : folderOf(source) + path).split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

export function relativeTarget(source: string, part: string): string {
  let folder = folderOf(source);
  let climb = "";
  while (!part.startsWith(folder)) {
    folder = folderOf(folder.slice(0, -1));
    climb += "../";
  }
  return encodeURI(climb + part.slice(folder.length));
}
