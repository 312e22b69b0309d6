import { writeSync } from "node:fs";
import { errorCode, waitForStream } from "../../runtime/host/platform.ts";

/** Writes before it returns, so that threads keep their order. Gives false if nobody is reading any more. */
export function writeAll(descriptor: number, bytes: Uint8Array): boolean {
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EPIPE" || code === "ECONNRESET") return false;
      if (code !== "EAGAIN") throw error;
      waitForStream();
    }
  }
  return true;
}
