# A data type of seven constructors, matched in a tight loop: a stack machine.
data Step:
    | Push(value: Int)
    | Load(slot: Int)
    | Store(slot: Int)
    | Add
    | Times(factor: Int)
    | Modulo(divisor: Int)
    | JumpBelow(limit: Int, target: Int)
end
def run(program: List[Step]) -> Int:
    val (stack, slots) = ([0] * 8, [0, 1])
    var (at, top) = (0, 0)
    while at < len(program):
        match program[at]:
            case Push(value):
                top += 1
                stack[top] = value
            case Load(slot):
                top += 1
                stack[top] = slots[slot]
            case Store(slot):
                slots[slot] = stack[top]
                top -= 1
            case Add:
                top -= 1
                stack[top] += stack[top + 1]
            case Times(factor): stack[top] *= factor
            case Modulo(divisor): stack[top] %= divisor
            case JumpBelow(limit, target):
                if slots[0] < limit: at = target - 1 end
        end
        at += 1
    end
    slots[1]
end
val program = [Load(1), Times(31), Load(0), Add, Modulo(1_000_003), Store(1), Load(0), Push(1), Add, Store(0), JumpBelow(200_000, 0)]
print_line(sum(run(program) for _ in range(30)))
