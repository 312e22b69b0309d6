import { type Palette, PLAIN } from "../diagnostics/palette.ts";
import { renderDiagnostic } from "../diagnostics/render.ts";
import type { LoadedModule } from "../modules/load.ts";
import { writeAll } from "./write-all.ts";

export const STDOUT = 1;
export const STDERR = 2;

export function write(descriptor: number, text: string): void {
  writeAll(descriptor, Buffer.from(text));
}

export async function paletteOf(descriptor: number): Promise<Palette> {
  const { isatty } = await import("node:tty");
  if (!isatty(descriptor) || process.env.NO_COLOR || process.env.TERM === "dumb") return PLAIN;
  return (await import("picocolors")).default.createColors(true);
}

export async function printDiagnostics(modules: readonly Pick<LoadedModule, "file" | "diagnostics">[]): Promise<void> {
  if (modules.every((module) => module.diagnostics.length === 0)) return;
  const palette = await paletteOf(STDERR);
  const texts = modules.flatMap(({ file, diagnostics }) =>
    diagnostics.map((it) => renderDiagnostic(file, it, palette)),
  );
  write(STDERR, texts.join("\n"));
}
