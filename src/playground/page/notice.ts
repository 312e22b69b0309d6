import { element } from "./dom.ts";

const bar = element("notice", HTMLElement);
const text = element("notice-text", HTMLElement);

export function notify(message: string, tone: "plain" | "bad" = "plain"): void {
  bar.dataset.tone = tone;
  text.textContent = message;
}

export function dismissNotice(): void {
  delete bar.dataset.tone;
  text.textContent = "";
}

export function notifyFailure(error: unknown): void {
  notify(error instanceof Error ? error.message : String(error), "bad");
}

element("dismiss", HTMLButtonElement).addEventListener("click", dismissNotice);
