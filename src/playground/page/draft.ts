import { type Program, parseProgram } from "../link.ts";

const PREFIX = "rpy-playground-";

export type Slot = "draft" | "earlier-draft";

export function loadDraft(slot: Slot): Program | undefined {
  try {
    return parseProgram(localStorage.getItem(PREFIX + slot) ?? "");
  } catch {
    return undefined;
  }
}

/** Gives false if the storage is off or full. */
export function saveDraft(slot: Slot, program: Program): boolean {
  try {
    localStorage.setItem(PREFIX + slot, JSON.stringify(program));
    return true;
  } catch {
    return false;
  }
}
