let at = (rows, i, j) => rows->Array.getUnsafe(i)->Array.getUnsafe(j)
let square = (n, cell) => Array.fromInitializer(~length=n, i => Array.fromInitializer(~length=n, j => cell(i, j)))
let shortest = n => {
  let d = square(n, (i, j) => mod(i * 31 + j * 17, 97) + 1)
  for k in 0 to n - 1 {
    for i in 0 to n - 1 {
      for j in 0 to n - 1 {
        if at(d, i, k) + at(d, k, j) < at(d, i, j) {
          d->Array.getUnsafe(i)->Array.setUnsafe(j, at(d, i, k) + at(d, k, j))
        }
      }
    }
  }
  at(d, 3, n - 1)
}
let spread = (n, rounds) => {
  let plate = square(n, (i, j) => Int.toFloat(mod(i * j, 10)) +. 0.5)
  for _ in 1 to rounds {
    for i in 1 to n - 2 {
      for j in 1 to n - 2 {
        let around = at(plate, i - 1, j) +. at(plate, i + 1, j) +. at(plate, i, j - 1) +. at(plate, i, j + 1)
        plate->Array.getUnsafe(i)->Array.setUnsafe(j, around /. 4.0)
      }
    }
  }
  Math.floor(at(plate, n / 2, n / 2) *. 1000.0)
}
Console.log2(shortest(350), spread(300, 250))
