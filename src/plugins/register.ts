// `node --import rpy-lang/register` lets the program import `.rpy` files.

import { register } from "node:module";

process.setSourceMapsEnabled(true);
register("./register-hooks.js", import.meta.url);
