import type { Stream } from "../../../runtime/host/platform.ts";
import { button, create, element } from "./dom.ts";

const PLACE = /(main\.rpy:\d+:\d+)/;
/** How near the bottom, in pixels, counts as following the output. */
const NEAR_END = 24;

/** Drawing gets slower as the output grows, so each time is followed by a rest this many times as long. */
const REST_FACTOR = 10;

/** What a program prints. Pieces that arrive together are drawn together. */
export class Output {
  readonly #box = element("output", HTMLElement);
  readonly #waiting: { text: string; stream: Stream }[] = [];
  readonly #visit: (line: number, column: number) => void;
  #rest = 0;

  constructor(visit: (line: number, column: number) => void) {
    this.#visit = visit;
  }

  clear(): void {
    this.#waiting.length = 0;
    this.#rest = 0;
    this.#box.replaceChildren();
  }

  write(text: string, stream: Stream): void {
    const last = this.#waiting.at(-1);
    if (last === undefined) setTimeout(() => this.flush(), this.#rest);
    if (last?.stream === stream) last.text += text;
    else this.#waiting.push({ text, stream });
  }

  flush(): void {
    const box = this.#box;
    if (this.#waiting.length === 0) return;
    const started = performance.now();
    const isFollowing = box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_END;
    for (const { text, stream } of this.#waiting.splice(0)) {
      box.append(create("span", stream, stream === "stderr" ? this.#withPlaces(text) : [text]));
    }
    const { scrollHeight } = box;
    if (isFollowing) box.scrollTop = scrollHeight;
    this.#rest = REST_FACTOR * (performance.now() - started);
  }

  /** Adds a panic or compile errors, and brings their first line into view. */
  report(text: string): void {
    this.flush();
    const block = create("span", "report", this.#withPlaces(text));
    this.#box.append(block);
    block.scrollIntoView({ block: "start" });
  }

  #withPlaces(text: string): (Node | string)[] {
    return text.split(PLACE).map((part, index) => {
      if (index % 2 === 0) return part;
      const [, line, column] = part.split(":");
      return button("place", [part], () => this.#visit(Number(line), Number(column)));
    });
  }
}
