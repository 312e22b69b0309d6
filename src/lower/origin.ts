import type {} from "estree";

// What lowering tells the emitter about a node, so that the source map can be written while it is printed.
declare module "estree" {
  interface BaseNodeWithoutComments {
    /** The offset in the source that this node stands for. A node without one belongs to its parent's. */
    origin?: number;
    /** Support code with no source of its own, such as a constructor's body: debuggers and traces skip it. */
    isGlue?: boolean;
    /** A call of JavaScript's, or the `try` that catches what such calls throw. */
    isForeign?: boolean;
  }
  interface BlockStatement {
    /** The offset that the closing brace stands for. A debugger pauses there when a function ends without `return`. */
    endOrigin?: number;
  }
  interface MemberExpression {
    /** Reads an export of a namespace import. A bundler makes one name of it, so it has one place in the source. */
    isImport?: boolean;
  }
  interface Identifier {
    /** The name as the program spells it. */
    sourceName?: string;
  }
}
