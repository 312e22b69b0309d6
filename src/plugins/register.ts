// `node --import rpy-lang/register` lets the program import `.rpy` files.

import { createRequire, register } from "node:module";
import { hooksRunInThread, registerHooks } from "../node/module-hooks.ts";

process.setSourceMapsEnabled(true);
if (hooksRunInThread()) registerHooks(createRequire(import.meta.url)("./register-hooks.js"));
else register("./register-hooks.js", import.meta.url);
