# A reading list in the browser. Build it, serve this folder with any static server, and open index.html:
#
#     rpy build examples/bookshelf/main.rpy -o examples/bookshelf/dist

import dom

type Book = {title: String, author: String}

val search = unwrap(dom.by_id("search"))
val shelf = unwrap(dom.by_id("shelf"))
val status = unwrap(dom.by_id("status"))
val finished: Set[Book] = to_set([])

async def load() -> Result[List[Book], String]:
    val response = await dom.fetch("books.json")?
    if not dom.is_ok(response):
        return Err("the server has no list")
    end
    parse_json[List[Book]](await dom.text_of(response)?)
end

def toggle(book: Book):
    if not remove(finished, book):
        add(finished, book)
    end
end

def row(book: Book, changed: fn()) -> dom.Element:
    val button = dom.create("button", f"{book.title}, by {book.author}")
    button.set_pressed(book in finished)
    button.on("click", lambda ():
        toggle(book)
        button.set_pressed(book in finished)
        changed()
    end)
    button
end

def show(books: List[Book]):
    val wanted = lower(search.value())
    val shown = [book for book in books if wanted in lower(f"{book.title} {book.author}")]
    val count = lambda: status.set_text(f"{len(finished)} of {len(books)} read")
    shelf.set_children([row(book, count) for book in shown])
    count()
end

match await load():
    case Ok(books):
        search.on("input", lambda: show(books))
        show(books)
    case Err(why): status.set_text(f"Could not load the books: {why}")
end
