from "handlebars" import default as Handlebars

Handlebars.registerHelper("loud", lambda text: upper(text))
val render = Handlebars.compile("{{#each people}}{{loud name}} is {{age}}. {{/each}}")
print_line(trim(render({people = [{name = "Ada", age = 36}, {name = "Al<n", age = 41}]})))
