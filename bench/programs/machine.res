type step = Push(int) | Load(int) | Store(int) | Add | Times(int) | Modulo(int) | JumpBelow(int, int)
let run = program => {
  let stack = Array.make(~length=8, 0)
  let slots = [0, 1]
  let at = ref(0)
  let top = ref(0)
  while at.contents < Array.length(program) {
    switch program->Array.getUnsafe(at.contents) {
    | Push(value) =>
      top := top.contents + 1
      stack->Array.setUnsafe(top.contents, value)
    | Load(slot) =>
      top := top.contents + 1
      stack->Array.setUnsafe(top.contents, slots->Array.getUnsafe(slot))
    | Store(slot) =>
      slots->Array.setUnsafe(slot, stack->Array.getUnsafe(top.contents))
      top := top.contents - 1
    | Add =>
      top := top.contents - 1
      stack->Array.setUnsafe(top.contents, stack->Array.getUnsafe(top.contents) + stack->Array.getUnsafe(top.contents + 1))
    | Times(factor) => stack->Array.setUnsafe(top.contents, stack->Array.getUnsafe(top.contents) * factor)
    | Modulo(divisor) => stack->Array.setUnsafe(top.contents, mod(stack->Array.getUnsafe(top.contents), divisor))
    | JumpBelow(limit, target) =>
      if slots->Array.getUnsafe(0) < limit {
        at := target - 1
      }
    }
    at := at.contents + 1
  }
  slots->Array.getUnsafe(1)
}
let program = [Load(1), Times(31), Load(0), Add, Modulo(1_000_003), Store(1), Load(0), Push(1), Add, Store(0), JumpBelow(200_000, 0)]
let total = ref(0)
for _ in 1 to 30 {
  total := total.contents + run(program)
}
Console.log(total.contents)
