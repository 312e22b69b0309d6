function farthest(size, start) {
  const steps = new Array(size * size).fill(-1);
  const moves = [1, size, -1, -size];
  const queue = [start];
  steps[start] = 0;
  let most = 0;
  for (let head = 0; head < queue.length; head++) {
    const cell = queue[head];
    most = steps[cell];
    for (const move of moves) {
      const next = cell + move;
      if (next >= 0 && next < steps.length && steps[next] < 0 && next % 7 !== 3) {
        steps[next] = most + 1;
        queue.push(next);
      }
    }
  }
  return most;
}
let total = 0;
for (let round = 0; round < 40; round++) total += farthest(500, 1000 * round);
console.log(total);
