export type Paint = (text: string) => string;

/** The colours of a report. The caller knows whether it writes to a terminal, so it passes them in. */
export interface Palette {
  readonly bold: Paint;
  readonly dim: Paint;
  readonly red: Paint;
  readonly yellow: Paint;
  readonly cyan: Paint;
}

const unpainted: Paint = (text) => text;

export const PLAIN: Palette = { bold: unpainted, dim: unpainted, red: unpainted, yellow: unpainted, cyan: unpainted };
