from ..src.app import make_app

test gives_back_a_note():
    val app = make_app()
    val created = await app.request("/notes", {method = "POST", body = '{"text": "Buy ink"}'})
    asserteq(created.status, 201)
    val found = await app.request("/notes/1")
    asserteq(await found.text(), '{"id":1,"text":"Buy ink"}')
end

test refuses_a_note_without_text():
    val refused = await make_app().request("/notes", {method = "POST", body = "{}"})
    asserteq(refused.status, 400)
end
