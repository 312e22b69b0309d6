export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

/** Strings among the children stay text. */
export function create(tag: string, className: string, children: readonly (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  for (const child of children) made.append(child);
  return made;
}

export function button(className: string, children: readonly (Node | string)[], onClick: () => void): HTMLElement {
  const made = create("button", className, children);
  made.addEventListener("click", onClick);
  return made;
}

/** The page carries the code of its workers inside it. */
export function workerCode(name: "compiler" | "runner"): string {
  return JSON.parse(element(`${name}-code`, HTMLScriptElement).text);
}
