from "js-yaml" import dump, load

val settings: {name: String, ports: List[Int]} = load("name: web\nports: [80, 443]")
print_line(settings)
print(dump({name = settings.name, backup = Just(True)}))
print_line(catch: load("a: [") end.isError())
