# A JSON API for a reading list, on Hono, with zod to check the requests.
#
#     npm install hono @hono/node-server @hono/zod-validator zod
#     rpy run main.rpy
#     curl 127.0.0.1:3000/books --json '{"title": "Iracema", "author": "José de Alencar"}'

from "@hono/node-server" import serve
from "node:process" import env
from app import create_app
from shelf import Shelf

val app = create_app(Shelf())
val port = to_int(env.PORT.unwrap_or("3000"))

serve({fetch = app.fetch, hostname = "127.0.0.1", port = port}, lambda (address):
    print_line(f"Listening on http://127.0.0.1:{address.port}")
end)
