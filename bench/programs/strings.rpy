# Building strings piece by piece, and scanning them by index: run-length coding of its own output.
def describe(text: String) -> String:
    var result = ""
    var i = 0
    while i < len(text):
        var run = 1
        while i + run < len(text) and text[i + run] == text[i]: run += 1 end
        result += f"{run}{text[i]}"
        i += run
    end
    result
end
var total = 0
for _ in range(25):
    var text = "1"
    for _ in range(42): text = describe(text) end
    total += len(text)
end
print_line(total)
