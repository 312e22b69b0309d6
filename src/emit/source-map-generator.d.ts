// The package's main file also loads its reader, which needs WebAssembly and `fs`.
declare module "source-map/lib/source-map-generator.js" {
  export { SourceMapGenerator } from "source-map";
}
