import { element } from "./dom.ts";

// A narrow screen has room for one pane under the source. On a wide one these choices change nothing.
const tabs = [...element("tabs", HTMLElement).querySelectorAll("button")];

export function showPane(name: string): void {
  document.body.dataset.pane = name;
  for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.value === name));
}

for (const tab of tabs) tab.addEventListener("click", () => showPane(tab.value));
