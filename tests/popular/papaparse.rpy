from "papaparse" import default as Papa

val table = Papa.parse[{city: String, people: Int}](
    "city,people\nFaro,67000\nBeja,33000",
    {header = True, dynamicTyping = True},
)
print_line(sum([row.people for row in table.data]))
print_line(split(Papa.unparse(table.data), "\r\n"))
