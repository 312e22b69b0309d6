function flood(n) {
  const seen = new Set(["0,0"]);
  const todo = [{ x: 0, y: 0 }];
  while (todo.length > 0) {
    const c = todo.pop();
    for (const [dx, dy] of [
      [0, 1],
      [1, 0],
      [0, -1],
      [-1, 0],
    ]) {
      const d = { x: c.x + dx, y: c.y + dy };
      if (d.x < 0 || d.x >= n || d.y < 0 || d.y >= n) continue;
      const key = `${d.x},${d.y}`;
      if (seen.has(key)) continue;
      seen.add(key);
      todo.push(d);
    }
  }
  return seen.size;
}
let total = 0;
for (let round = 0; round < 20; round++) total += flood(200);
console.log(total);
