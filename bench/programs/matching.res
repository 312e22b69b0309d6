type rec term = Number(int) | Sum(term, term) | Ratio(term, term)
let rec build = (depth, seed) =>
  if depth == 0 {
    Number(mod(seed, 9) + 1)
  } else if mod(seed, 5) == 0 {
    Ratio(build(depth - 1, seed + 1), Number(mod(seed, 3) + 1))
  } else {
    Sum(build(depth - 1, seed + 1), build(depth - 1, seed + 2))
  }
let rec value = term =>
  switch term {
  | Number(n) => Ok(n)
  | Sum(a, b) =>
    switch value(a) {
    | Error(_) as failure => failure
    | Ok(x) =>
      switch value(b) {
      | Error(_) as failure => failure
      | Ok(y) => Ok(x + y)
      }
    }
  | Ratio(a, b) =>
    switch value(b) {
    | Error(_) as failure => failure
    | Ok(0) => Error("zero")
    | Ok(divisor) =>
      switch value(a) {
      | Error(_) as failure => failure
      | Ok(x) => Ok(x / divisor)
      }
    }
  }
let total = ref(0)
for seed in 0 to 1999 {
  total := total.contents + value(build(14, seed))->Result.getOr(0)
}
Console.log(total.contents)
