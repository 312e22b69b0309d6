// What `module.register` loads, on a thread of its own.

import type { MessagePort } from "node:worker_threads";
import type { ModuleHooks } from "../../node/module-hooks.ts";
import { ModuleStore } from "./module-store.ts";

let hooks: Required<ModuleHooks>;

export function initialize(port: MessagePort): void {
  hooks = new ModuleStore(port).hooks;
}

export const resolve: Required<ModuleHooks>["resolve"] = (...given) => hooks.resolve(...given);
export const load: ModuleHooks["load"] = (...given) => hooks.load(...given);
