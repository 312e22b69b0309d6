from "marked" import marked

print(await marked.parse("# Title\n\nSome *text*."))
