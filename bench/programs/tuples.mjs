function main() {
  const visits = new Map();
  let [x, y, seed] = [0, 0, 1];
  for (let step = 0; step < 2_000_000; step++) {
    seed = (seed * 16807) % 2147483647;
    x += (seed % 3) - 1;
    y += (Math.trunc(seed / 3) % 3) - 1;
    const key = `${x},${y}`;
    visits.set(key, (visits.get(key) ?? 0) + 1);
  }
  console.log(visits.size, visits.get(`${x},${y}`));
}
main();
