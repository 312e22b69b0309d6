import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../../source/span.ts";
import type { Counterparts } from "../compiler/counterparts.ts";

type Side = "source" | "generated";

const PIECE = Decoration.mark({ class: "lit" });
const LINE = Decoration.line({ class: "lit-line" });
const SCROLL_MARGIN = 48;

const light = StateEffect.define<DecorationSet>();

const lights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, docChanged }) =>
    effects.find((effect) => effect.is(light))?.value ?? (docChanged ? Decoration.none : old),
  provide: (field) => EditorView.decorations.from(field),
});

function spansOf(pair: Counterparts, side: Side): readonly Span[] {
  return side === "source" ? [pair.source] : pair.generated;
}

function show(view: EditorView, spans: readonly Span[], shouldScroll: boolean): void {
  const lineStarts = new Set(spans.map(({ start }) => view.state.doc.lineAt(start).from));
  const pieces = spans.filter(({ start, end }) => end > start).map(({ start, end }) => PIECE.range(start, end));
  const lit = light.of(Decoration.set([...pieces, ...[...lineStarts].map((start) => LINE.range(start))], true));
  const target = shouldScroll ? spans[0] : undefined;
  const scroll = target ? [EditorView.scrollIntoView(target.start, { yMargin: SCROLL_MARGIN })] : [];
  view.dispatch({ effects: [lit, ...scroll] });
}

/** The character under the pointer; nothing in the blank space beyond a line. */
function offsetUnder(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | undefined {
  const gap = view.posAtCoords({ x, y });
  if (gap === null) return undefined;
  return [gap, gap - 1].find((offset) => {
    const box = offset >= 0 ? view.coordsForChar(offset) : null;
    return (
      box !== null &&
      x >= box.left &&
      x <= box.right &&
      Math.abs(y - (box.top + box.bottom) / 2) < view.defaultLineHeight
    );
  });
}

/** Lights up what the pointer or the caret is on, in one editor, together with its counterpart in the other. */
export class Spotlight {
  readonly #views = new Map<Side, EditorView>();
  #pairs: readonly Counterparts[] = [];
  #lit: Counterparts | undefined;

  /** The extension for the editor of one side. */
  follow(side: Side): Extension {
    return [
      lights,
      EditorView.updateListener.of(({ view, docChanged, selectionSet, focusChanged }) => {
        this.#views.set(side, view);
        if (docChanged) this.use([]);
        else if (selectionSet || focusChanged) this.#followCaret();
      }),
      EditorView.domEventObservers({
        mousemove: (event, view) => this.#light(this.#pairAt(side, offsetUnder(view, event)), side),
        mouseleave: () => this.#followCaret(),
      }),
    ];
  }

  /** The pairs must be those of the texts that the editors hold now. */
  use(pairs: readonly Counterparts[]): void {
    this.#pairs = pairs;
    this.#followCaret();
  }

  #pairAt(side: Side, offset: number | undefined): Counterparts | undefined {
    if (offset === undefined) return undefined;
    return this.#pairs.find((pair) => spansOf(pair, side).some(({ start, end }) => start <= offset && offset < end));
  }

  #followCaret(): void {
    const [side, view] = [...this.#views].find(([, it]) => it.hasFocus) ?? ["source"];
    const caret = view?.state.selection.main.head;
    this.#light(caret === undefined ? undefined : (this.#pairAt(side, caret) ?? this.#pairAt(side, caret - 1)), side);
  }

  #light(pair: Counterparts | undefined, from: Side): void {
    if (pair === this.#lit) return;
    this.#lit = pair;
    for (const [side, view] of this.#views) show(view, pair ? spansOf(pair, side) : [], side !== from);
  }
}
