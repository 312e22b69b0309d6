from "semver" import inc, maxSatisfying, valid

print_line(
    valid("v1.2.3"),
    valid("one"),
    inc("1.2.3", "minor"),
    maxSatisfying(["1.2.0", "1.9.1", "2.0.0"], "^1.2"),
)
