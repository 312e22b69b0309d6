def describe(text):
    result, i = "", 0
    while i < len(text):
        run = 1
        while i + run < len(text) and text[i + run] == text[i]:
            run += 1
        result += f"{run}{text[i]}"
        i += run
    return result
total = 0
for _ in range(25):
    text = "1"
    for _ in range(42):
        text = describe(text)
    total += len(text)
print(total)
