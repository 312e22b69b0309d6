function run(program) {
  const stack = new Array(8).fill(0);
  const slots = [0, 1];
  let top = 0;
  for (let at = 0; at < program.length; at++) {
    const { kind, a, b } = program[at];
    switch (kind) {
      case "push":
        stack[++top] = a;
        break;
      case "load":
        stack[++top] = slots[a];
        break;
      case "store":
        slots[a] = stack[top--];
        break;
      case "add":
        top--;
        stack[top] += stack[top + 1];
        break;
      case "times":
        stack[top] *= a;
        break;
      case "modulo":
        stack[top] %= a;
        break;
      default:
        if (slots[0] < a) at = b - 1;
    }
  }
  return slots[1];
}
const step = (kind, a = 0, b = 0) => ({ kind, a, b });
const hash = [step("load", 1), step("times", 31), step("load", 0), step("add"), step("modulo", 1_000_003)];
const count = [step("load", 0), step("push", 1), step("add"), step("store", 0)];
const program = [...hash, step("store", 1), ...count, step("jump", 200_000, 0)];
let total = 0;
for (let round = 0; round < 30; round++) total += run(program);
console.log(total);
