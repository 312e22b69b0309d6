def build(depth, seed):
    if depth == 0:
        return ("number", seed % 9 + 1)
    if seed % 5 == 0:
        return ("ratio", build(depth - 1, seed + 1), ("number", seed % 3 + 1))
    return ("sum", build(depth - 1, seed + 1), build(depth - 1, seed + 2))
def value(term):
    if term[0] == "number":
        return term[1]
    if term[0] == "sum":
        return value(term[1]) + value(term[2])
    return value(term[1]) // value(term[2])
print(sum(value(build(14, seed)) for seed in range(2000)))
