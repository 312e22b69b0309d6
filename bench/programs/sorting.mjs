const numbers = Array.from({ length: 600_000 }, (_, i) => (i * 7919) % 1_000_003);
const people = numbers.slice(0, 300_000).map((n) => ({ name: `p${n}`, age: n % 90 }));
const pairs = numbers.slice(0, 200_000).map((n) => [n % 1000, n]);
console.log(
  numbers.toSorted((a, b) => a - b)[1234],
  people.toSorted((a, b) => a.age - b.age)[4321].name,
  pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])[999][1],
);
