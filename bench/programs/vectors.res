type point = {x: int, y: int}
let add = (a, b) => {x: mod(a.x + b.x, 50), y: mod(a.y + b.y, 50)}
let returns = (moves, home) => {
  let here = ref(home)
  let count = ref(0)
  for _ in 1 to 1000 {
    for i in 0 to Array.length(moves) - 1 {
      here := add(here.contents, moves->Array.getUnsafe(i))
      if here.contents.x == home.x && here.contents.y == home.y {
        count := count.contents + 1
      }
    }
  }
  count.contents
}
let moves = Array.fromInitializer(~length=1000, i => {x: mod(i, 7), y: mod(i * i, 11)})
let total = ref(0)
for i in 0 to 29 {
  total := total.contents + returns(moves, {x: i, y: i})
}
Console.log(total.contents)
