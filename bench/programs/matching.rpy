# Data types, `match` and `?`: building and evaluating expression trees.
data Term:
    | Number Int
    | Sum Term Term
    | Ratio Term Term
end
def build(depth: Int, seed: Int) -> Term:
    if depth == 0: return Number(seed % 9 + 1) end
    if seed % 5 == 0: return Ratio(build(depth - 1, seed + 1), Number(seed % 3 + 1)) end
    Sum(build(depth - 1, seed + 1), build(depth - 1, seed + 2))
end
def value(term: Term) -> Result[Int, String]:
    match term:
        case Number(n): Ok(n)
        case Sum(a, b): Ok(value(a)? + value(b)?)
        case Ratio(a, b):
            val divisor = value(b)?
            if divisor == 0: Err("zero") else: Ok(value(a)? / divisor) end
    end
end
var total = 0
for seed in range(2000): total += value(build(14, seed)).unwrap_or(0) end
print_line(total)
