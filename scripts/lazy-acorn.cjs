// Stands for acorn in the command. Few programs need it, so it is a file of its own, loaded at its first use.
// esbuild copies a module's own properties on import, but keeps its prototype.
module.exports = Object.create(new Proxy({}, { get: (_, name) => require("./acorn.cjs")[name] }));
