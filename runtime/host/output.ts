import { Exit } from "./exit.ts";
import { errorCode, type Stream, waitForStream } from "./platform.ts";

const BUFFER_LENGTH = 32_768;

/** How much output may wait; undefined while the process is not ours. */
let limit: number | undefined;
let waiting = "";
let isFlushDue = false;
/** A closed pipe ends the program as `exit(0)` would, but only once, so that its `defer`s may print. */
let isEnding = false;
/** Over both streams: how many bytes have been sent, and how many of the first ones are not to be. */
let bytesSent = 0;
let bytesSkipped = 0;
/** A console takes whole lines only. */
let unfinishedLine = "";

/** From now on, output goes straight to the file descriptors, in large pieces unless someone is watching. */
export function ownOutput(isWatched: boolean): void {
  limit = isWatched ? 0 : BUFFER_LENGTH;
}

/** From now on nothing waits, since JavaScript that writes to the same streams is called with no warning. */
export function shareOutput(): void {
  flush();
  if (limit !== undefined) limit = 0;
}

function send(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let sent = Math.max(0, bytesSkipped - bytesSent); sent < bytes.length; ) {
    try {
      sent += process.getBuiltinModule("node:fs").writeSync(descriptor, bytes, sent);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EAGAIN") {
        waitForStream();
        continue;
      }
      // Without a code it is the stack that ran out, and the text can be sent once that has unwound.
      if (code) waiting = "";
      if (code !== "EPIPE" && code !== "ECONNRESET") throw error;
      if (isEnding) return;
      isEnding = true;
      throw new Exit(0);
    }
  }
  bytesSent += bytes.length;
}

/** Gives how much has been written, for a second run of the same program to pass to `skipOutput`. */
export function finishOutput(): number {
  quietly(flush);
  return bytesSent;
}

export function skipOutput(bytes: number): void {
  bytesSkipped = bytes;
}

export function flush(): void {
  if (!waiting) return;
  send(1, waiting);
  waiting = "";
}

/** Runs `write`, which is no part of the program, and so must not be where a closed pipe ends it. */
export function quietly(write: () => void): void {
  const wasEnding = isEnding;
  isEnding = true;
  write();
  isEnding = wasEnding;
}

export function takeUnfinishedLine(): string {
  const line = unfinishedLine;
  unfinishedLine = "";
  return line;
}

function finishLine(): void {
  if (unfinishedLine) console.log(takeUnfinishedLine());
}

function writeAsGuest(text: string, stream: Stream): void {
  if (globalThis.rpyHost?.write) globalThis.rpyHost.write(text, stream);
  else if (globalThis.process?.versions?.node) process[stream].write(text);
  else if (stream === "stderr") {
    finishLine();
    console.error(text.replace(/\n$/, ""));
  } else {
    const wasEmpty = !unfinishedLine;
    text.split("\n").forEach((part, index) => {
      if (index > 0) console.log(takeUnfinishedLine());
      unfinishedLine += part;
    });
    if (wasEmpty && unfinishedLine) setTimeout(finishLine);
  }
}

export function printText(text: string): void {
  if (limit === undefined || globalThis.rpyHost?.write) {
    writeAsGuest(text, "stdout");
    return;
  }
  waiting += text;
  if (waiting.length > limit) flush();
  else if (!isFlushDue) {
    queueMicrotask(() => {
      isFlushDue = false;
      flush();
    });
    isFlushDue = true;
  }
}

export function printTextLine(text: string): void {
  printText(`${text}\n`);
}

export function printErrorText(text: string): void {
  flush();
  if (limit === undefined || globalThis.rpyHost?.write) writeAsGuest(text, "stderr");
  else send(2, text);
}
