from "fastify" import default as Fastify

val app = Fastify()
app.get[{Params: {name: String}}](
    "/hello/:name",
    async lambda request: {greeting = f"Hello, {request.params.name}"},
)

val reply = await app.inject({method = "GET", url = "/hello/Ada"})
print_line(reply.statusCode, reply.body)
await app.close()
