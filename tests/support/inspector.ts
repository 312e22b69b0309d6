import { EventEmitter, once } from "node:events";
import WebSocket from "ws";

/** Connects to the inspector that a child process announces. The result is used like Playwright's CDP session. */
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

  const session = new EventEmitter();
  let lastId = 0;
  socket.on("message", (text) => {
    const message = JSON.parse(text);
    if (message.id === undefined) session.emit(message.method, message.params);
    else session.emit(`reply ${message.id}`, message);
  });
  return Object.assign(session, {
    async send(method, params = {}) {
      const id = ++lastId;
      socket.send(JSON.stringify({ id, method, params }));
      const [{ result, error }] = await once(session, `reply ${id}`);
      if (error) throw new Error(`${method}: ${error.message}`);
      return result;
    },
    detach: () => socket.close(),
  });
}
