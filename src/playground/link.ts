// Links are kept in other people's notes, so version 1 must open for ever. docs/playground.md gives the format.

export interface Program {
  readonly source: string;
  readonly input: string;
}

/** Its message is ready to show. */
export class LinkError extends Error {}

const PREFIX = "#v1=";
const LONGEST_PAYLOAD = 65_536;
const MOST_BYTES = 1_000_000;

const DAMAGED = "This link is damaged. It may have been cut short when it was copied.";
const TOO_LARGE_TO_OPEN = "This link is too large to open.";
const TOO_LARGE_TO_SHARE = "This program and its input are too large for a link.";

type Bytes = Uint8Array<ArrayBuffer>;

/** Stops as soon as the result is too large, since a few bytes can unpack to very many. */
async function transform(bytes: Bytes, stream: CompressionStream | DecompressionStream): Promise<Bytes | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64Url(bytes: Bytes): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Bytes {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

/** Throws if the text is not the JSON of a program. */
export function parseProgram(json: string): Program {
  const { source, input = "" }: Record<string, unknown> = JSON.parse(json);
  if (typeof source !== "string" || typeof input !== "string") throw new LinkError(DAMAGED);
  return { source, input };
}

/** The fragment, with its `#`, that carries a program. */
export async function toFragment({ source, input }: Program): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify({ source, input }));
  const packed = json.length > MOST_BYTES ? undefined : await transform(json, new CompressionStream("deflate"));
  const payload = packed && toBase64Url(packed);
  if (payload === undefined || payload.length > LONGEST_PAYLOAD) throw new LinkError(TOO_LARGE_TO_SHARE);
  return PREFIX + payload;
}

export async function fromFragment(fragment: string): Promise<Program> {
  if (!fragment.startsWith(PREFIX)) {
    const version = /^#v(\d{1,6})=/.exec(fragment)?.[1];
    if (version === undefined) throw new LinkError(DAMAGED);
    throw new LinkError(`This link has format ${version}, and this playground reads format 1. Try a newer rpy.`);
  }
  const payload = fragment.slice(PREFIX.length);
  if (payload.length > LONGEST_PAYLOAD) throw new LinkError(TOO_LARGE_TO_OPEN);
  try {
    const json = await transform(fromBase64Url(payload), new DecompressionStream("deflate"));
    if (json !== undefined) return parseProgram(new TextDecoder("utf-8", { fatal: true }).decode(json));
  } catch {
    throw new LinkError(DAMAGED);
  }
  throw new LinkError(TOO_LARGE_TO_OPEN);
}
