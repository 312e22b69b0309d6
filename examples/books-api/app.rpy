from "@hono/zod-validator" import zValidator
from "hono" import Context, Hono
from "hono/http-exception" import HTTPException
from "zod" import z, ZodError
from js import Response, console
from shelf import Book, Shelf, rating

val NewBook = z.object({
    title = z.string().trim().min(1),
    author = z.string().trim().min(1),
    year = z.int().optional(),
    status = z.enum(["wanted", "reading", "finished"]).default("wanted"),
})
val Review = z.object({stars = z.int().min(1).max(5)})
val Search = z.object({author = z.string().default("")})

def create_app(shelf: Shelf) -> Hono:
    val app = Hono()

    def with_book(c: Context, answer: fn(Book) -> Response) -> Response:
        val id = c.req.param("id").and_then(lambda text: parse_int(text).ok())
        match id.and_then(lambda id: shelf.books.get(id)):
            case Just(book): answer(book)
            case Nothing: c.json({error = "no such book"}, 404)
        end
    end

    app.get("/books", zValidator("query", Search, _refuse), lambda (c):
        val author = lower(c.req.valid("query").author)
        c.json([book for book in values(shelf.books) if author in lower(book.author)])
    end)

    app.post("/books", zValidator("json", NewBook, _refuse), lambda (c):
        val book = shelf.add(c.req.valid("json"))
        c.header("Location", f"/books/{book.id}")
        c.json(book, 201)
    end)

    app.get("/books/:id", lambda c: with_book(c, lambda book: c.json(book)))

    app.get(
        "/books/:id/rating",
        lambda c: with_book(c, lambda book: c.json({stars = rating(book)})),
    )

    app.post("/books/:id/reviews", zValidator("json", Review, _refuse), lambda (c):
        with_book(c, lambda (book):
            book.stars.append(c.req.valid("json").stars)
            c.json(book, 201)
        end)
    end)

    app.delete("/books/:id", lambda (c):
        with_book(c, lambda (book):
            shelf.books.remove(book.id)
            c.body(Nothing, 204)
        end)
    end)

    app.notFound(lambda c: c.json({error = "no such route"}, 404))

    # A panic in a handler arrives here with its RPython lines, and the server goes on.
    app.onError(lambda (error, c):
        match error:
            case HTTPException(refusal): c.json({error = refusal.message}, refusal.status)
            case _:
                console.error(error)
                c.json({error = "internal error"}, 500)
        end
    end)

    app
end

# With `Nothing`, the request goes on to its handler.
def _refuse(result: {error: Maybe[ZodError]}, c: Context) -> Maybe[Response]:
    result.error.map(lambda error: c.json({error = z.prettifyError(error)}, 400))
end

test an_empty_shelf_has_no_first_book():
    val response = await create_app(Shelf()).request("/books/1")
    asserteq(response.status, 404)
    asserteq(await response.text(), '{"error":"no such book"}')
end
