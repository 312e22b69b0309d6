const add = (a, b) => ({ x: (a.x + b.x) % 50, y: (a.y + b.y) % 50 });
function returns(moves, home) {
  let here = home;
  let count = 0;
  for (let round = 0; round < 1000; round++) {
    for (const move of moves) {
      here = add(here, move);
      if (here.x === home.x && here.y === home.y) count++;
    }
  }
  return count;
}
const moves = Array.from({ length: 1000 }, (_, i) => ({ x: i % 7, y: (i * i) % 11 }));
let total = 0;
for (let i = 0; i < 30; i++) total += returns(moves, { x: i, y: i });
console.log(total);
