def greeting(name: String) -> String:
    f"Hello, {name}!"
end

# Greets the names on the command line, or else everyone.
val names = if len(args()) > 0: args() else: ["world"] end
for name in names:
    print_line(greeting(name))
end

test greets_by_name():
    asserteq(greeting("Brasília"), "Hello, Brasília!")
end
