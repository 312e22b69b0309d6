function build(depth, seed) {
  if (depth === 0) return { kind: "number", n: (seed % 9) + 1 };
  if (seed % 5 === 0) return { kind: "ratio", a: build(depth - 1, seed + 1), b: { kind: "number", n: (seed % 3) + 1 } };
  return { kind: "sum", a: build(depth - 1, seed + 1), b: build(depth - 1, seed + 2) };
}
function value(term) {
  if (term.kind === "number") return { ok: true, value: term.n };
  const first = value(term.kind === "sum" ? term.a : term.b);
  if (!first.ok) return first;
  if (term.kind === "ratio" && first.value === 0) return { ok: false, value: "zero" };
  const second = value(term.kind === "sum" ? term.b : term.a);
  if (!second.ok) return second;
  return { ok: true, value: term.kind === "sum" ? first.value + second.value : Math.trunc(second.value / first.value) };
}
let total = 0;
for (let seed = 0; seed < 2000; seed++) {
  const result = value(build(14, seed));
  total += result.ok ? result.value : 0;
}
console.log(total);
