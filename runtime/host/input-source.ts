import { panic } from "../panic.ts";
import { decodeText, utf16EncodingOf, withPlainLineEnds } from "./decode.ts";
import { flush, takeUnfinishedLine } from "./output.ts";
import { errorCode, nodeFiles, oldNodeFault, waitForStream } from "./platform.ts";
import { reasonOf } from "./reasons.ts";

const CHUNK_BYTES = 65_536;
const LINE_FEED = 10;

/** What was read beyond the last line end. */
let rest: Uint8Array | undefined;
let chunk: Uint8Array | undefined;

function readBytes(files: typeof import("node:fs")): Uint8Array {
  chunk ??= new Uint8Array(CHUNK_BYTES);
  for (;;) {
    try {
      return chunk.slice(0, files.readSync(0, chunk));
    } catch (error) {
      const code = errorCode(error);
      if (code === "EAGAIN" || code === "EINTR") waitForStream();
      else if (code === "EOF") return new Uint8Array();
      else panic(`cannot read standard input: ${reasonOf(error)}`);
    }
  }
}

/** Cutting at a line end splits no character and no CRLF. UTF-16 cannot be cut so, and is read whole. */
function readStandardInput(files: typeof import("node:fs")): string {
  const parts: Uint8Array[] = rest?.length ? [rest] : [];
  rest = undefined;
  while (rest === undefined) {
    const bytes = readBytes(files);
    if (bytes.length === 0) break;
    const cut = utf16EncodingOf(parts[0] ?? bytes) ? 0 : bytes.lastIndexOf(LINE_FEED) + 1;
    if (cut > 0) rest = bytes.subarray(cut);
    parts.push(cut > 0 ? bytes.subarray(0, cut) : bytes);
  }
  return decodeText(Buffer.concat(parts), "standard input");
}

function askUser(): string {
  const question = takeUnfinishedLine();
  const answer = globalThis.prompt?.(question) ?? undefined;
  if (question || answer) console.log(question + (answer ?? ""));
  return answer === undefined ? "" : `${answer}\n`;
}

/** The next whole lines of input, waiting for them if need be; empty at its end. */
export function readLines(): string {
  flush();
  if (globalThis.rpyHost?.read) return withPlainLineEnds(globalThis.rpyHost.read() ?? "").replace(/^\uFEFF/, "");
  const fault = oldNodeFault();
  if (fault) panic(fault);
  const files = nodeFiles();
  return files ? readStandardInput(files) : askUser();
}
