# The books, kept in memory. Nothing here knows about HTTP.

# In JSON and in JavaScript, each constructor is its string.
data Status:
    | Wanted = "wanted"
    | Reading = "reading"
    | Finished = "finished"
end

type Draft = {title: String, author: String, year: Maybe[Int], status: Status}
type Book = {
    id: Int,
    title: String,
    author: String,
    year: Maybe[Int],
    status: Status,
    stars: List[Int],
}

class Shelf:
    val books: Dict[Int, Book] = {}
    var last_id: Int = 0

    def add(self, draft: Draft) -> Book:
        self.last_id += 1
        val {title, author, year, status} = draft
        val book: Book = {
            id = self.last_id,
            title = title,
            author = author,
            year = year,
            status = status,
            stars = [],
        }
        self.books[book.id] = book
        book
    end
end

# This has a bug on purpose: for a book that nobody has rated, it divides by zero and panics.
def rating(book: Book) -> Int:
    sum(book.stars) / len(book.stars)
end
