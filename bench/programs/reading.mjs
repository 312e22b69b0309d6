import { readFileSync } from "node:fs";

const bytes = readFileSync(0);
let position = 0;
function nextInt() {
  while (bytes[position] <= 32) position++;
  const isNegative = bytes[position] === 45;
  if (isNegative) position++;
  let value = 0;
  while (bytes[position] > 32) value = value * 10 + bytes[position++] - 48;
  return isNegative ? -value : value;
}
let total = 0;
for (let count = nextInt(); count > 0; count--) total += nextInt();
console.log(total);
