import type { Readable, Writable } from "node:stream";
import { writeAll } from "../write-all.ts";

function output(descriptor: number, flush: () => void): Writable {
  const tty = process.getBuiltinModule("node:tty");
  if (tty.isatty(descriptor)) return new tty.WriteStream(descriptor);
  const stream = new (process.getBuiltinModule("node:stream").Writable)({
    write(bytes: Uint8Array, _, done): void {
      flush();
      if (!writeAll(descriptor, bytes)) process.exit();
      done();
    },
  });
  return Object.assign(stream, { fd: descriptor });
}

function input(): Readable {
  const tty = process.getBuiltinModule("node:tty");
  const files = process.getBuiltinModule("node:fs");
  if (tty.isatty(0)) return new tty.ReadStream(0);
  const kind = files.fstatSync(0);
  if (kind.isFIFO() || kind.isSocket()) {
    return new (process.getBuiltinModule("node:net").Socket)({ fd: 0, readable: true, writable: false });
  }
  return files.createReadStream("", { fd: 0, autoClose: false });
}

/** A thread's own streams go through the main one, late and out of order. An `extern` should meet the real ones. */
export function adoptRealStreams(flush: () => void): void {
  const makers = { stdin: input, stdout: () => output(1, flush), stderr: () => output(2, flush) };
  for (const [name, make] of Object.entries(makers)) {
    let stream: Readable | Writable | undefined;
    Object.defineProperty(process, name, { configurable: true, get: () => (stream ??= make()) });
  }
}
