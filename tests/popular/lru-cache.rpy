from "lru-cache" import LRUCache

data Page:
    | Found(title: String)
    | Gone
end

val cache = LRUCache[String, Page]({max = 2})
cache.set("/", Found("Home"))
cache.set("/old", Gone)
cache.set("/new", Found("News"))
print_line(cache.get("/"), cache.get("/old"), cache.get("/new"))
