from "cheerio" import load

val page = load('<ul><li><a href="/a">One</a></li><li><a>Two</a></li></ul>')
val links = page("li a")
print_line(len(links))
for link in links:
    print_line(page(link).text(), page(link).attr("href"))
end
