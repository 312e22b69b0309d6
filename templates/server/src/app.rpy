from "hono" import Hono

type Note = {id: Int, text: String}

def make_app() -> Hono:
    val notes: Dict[Int, Note] = {}
    val app = Hono()

    app.get("/notes", lambda c: c.json(notes.values()))

    app.get("/notes/:id", lambda (c):
        match notes.get(parse_int(c.req.param("id")).unwrap_or(0)):
            case Just(note): c.json(note)
            case Nothing: c.json({error = "there is no such note"}, 404)
        end
    end)

    app.post("/notes", async lambda (c):
        match parse_json[{text: String}](await c.req.text()):
            case Ok({text}):
                val note = {id = len(notes) + 1, text = text}
                notes[note.id] = note
                c.json(note, 201)
            case Err(reason): c.json({error = reason}, 400)
        end
    end)

    app
end
