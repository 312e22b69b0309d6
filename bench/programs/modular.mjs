const MOD = 1000003;
const SIZE = 2000;
function paths() {
  const row = new Array(SIZE).fill(1);
  for (let i = 0; i < SIZE; i++) for (let j = 1; j < SIZE; j++) row[j] = (row[j] + row[j - 1]) % MOD;
  return row[SIZE - 1];
}
let total = 0;
for (let round = 0; round < 25; round++) total += paths();
console.log(total);
