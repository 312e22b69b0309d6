from "@hono/node-server" import serve
from js import process
from app import make_app

val hostname = process.env.get("HOST").unwrap_or("127.0.0.1")
val port = parse_int(process.env.get("PORT").unwrap_or("3000"))?

serve({fetch = make_app().fetch, hostname = hostname, port = port}, lambda (address):
    print_line(f"listening on http://{hostname}:{address.port}")
end)
