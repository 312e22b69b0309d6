from "axios" import default as axios
from "node:http" import createServer
from "node:events" import once

val server = createServer(
    lambda request, response: response.end(f'{{"path": "{request.url.unwrap_or("")}"}}'),
)
server.listen(0, "127.0.0.1")
await once(server, "listening")

match server.address():
    case Just({port = Int(port)}):
        val reply = await axios.get[{path: String}](
            f"http://127.0.0.1:{port}/books",
            {params = {page = 2}, proxy = False},
        )
        print_line(reply.status, reply.data.path)
    case _: print_line("no port")
end
server.close()
