/** A program that compiles but cannot be bundled. The message is ready to print. */
export class BundleError extends Error {}
