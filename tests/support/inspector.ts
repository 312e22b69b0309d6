import { EventEmitter, once } from "node:events";
import { Session } from "node:inspector";
import { Worker } from "node:worker_threads";
import WebSocket from "ws";

/** A session of the DevTools protocol, used like Playwright's. */
function protocolSession(transmit, detach) {
  const session = new EventEmitter();
  let lastId = 0;
  return Object.assign(session, {
    detach,
    receive(text) {
      const message = JSON.parse(text);
      // In a task of its own, so that the promises which wait for it go on at once.
      if (message.id === undefined) setImmediate(() => session.emit(message.method, message.params));
      else setImmediate(() => session.emit(`reply ${message.id}`, message));
    },
    async send(method, params = {}) {
      const id = ++lastId;
      transmit(JSON.stringify({ id, method, params }));
      const { result, error } = await new Promise((resolve) => session.once(`reply ${id}`, resolve));
      if (error) throw new Error(`${method}: ${error.message}`);
      return result;
    },
  });
}

/** Connects to the inspector that a child process announces. */
export async function connectToInspector(child) {
  const url = await new Promise((resolve, reject) => {
    let said = "";
    child.stderr.on("data", (chunk) => {
      said += chunk;
      const found = /(ws:\/\/127\.0\.0\.1:\S+)\s/.exec(said);
      if (found) resolve(found[1]);
    });
    child.on("close", () => reject(new Error(`no inspector was opened: ${said}`)));
  });
  const socket = new WebSocket(url);
  await once(socket, "open");
  const session = protocolSession(
    (text) => socket.send(text),
    () => socket.close(),
  );
  socket.on("message", session.receive);
  return session;
}

/** Runs a script in a thread and inspects it. With no socket between, a step takes a millisecond and not forty. */
export async function inspectWorker(script, execArgv = []) {
  const worker = new Worker(
    `${script}; require("node:worker_threads").parentPort.on("message", () => {}).postMessage(0)`,
    {
      eval: true,
      execArgv,
    },
  );
  await once(worker, "message");
  const parent = new Session();
  parent.connect();
  const attached = once(parent, "NodeWorker.attachedToWorker");
  parent.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
  const [
    {
      params: { sessionId },
    },
  ] = await attached;
  const session = protocolSession(
    (message) => parent.post("NodeWorker.sendMessageToWorker", { sessionId, message }),
    () => {
      parent.disconnect();
      return worker.terminate();
    },
  );
  parent.on("NodeWorker.receivedMessageFromWorker", ({ params }) => session.receive(params.message));
  return session;
}
