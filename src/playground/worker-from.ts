/** A worker made from a blob is bound by the page's Content-Security-Policy. */
export function workerFrom(code: string): Worker {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  const worker = new Worker(url);
  // Not before the worker has spoken, as it may not have read the blob yet.
  worker.addEventListener("message", () => URL.revokeObjectURL(url), { once: true });
  return worker;
}
