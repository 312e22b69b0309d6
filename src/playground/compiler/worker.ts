// The compiler has a thread of its own, so that typing never waits for it.

import { answer, type Question } from "./service.ts";

addEventListener("message", ({ data, ports: [reply] }: MessageEvent<Question>) => {
  try {
    reply?.postMessage({ answer: answer(data) });
  } catch (error) {
    reply?.postMessage({ fault: error instanceof Error ? error.message : String(error) });
  }
});
