import { readFileSync } from "node:fs";

const words = readFileSync(0, "utf8").split(/\s+/);
const count = Number(words[0]);
let total = 0;
for (let i = 1; i <= count; i++) total += Number(words[i]);
console.log(total);
