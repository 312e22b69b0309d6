const precedes = (a, b) => a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);
function push(heap, item) {
  let place = heap.length;
  for (; place > 0 && precedes(item, heap[(place - 1) >> 1]); place = (place - 1) >> 1) {
    heap[place] = heap[(place - 1) >> 1];
  }
  heap[place] = item;
}
function pop(heap) {
  const least = heap[0];
  const moved = heap.pop();
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], moved)) break;
    heap[place] = heap[child];
    place = child;
  }
  if (heap.length > 0) heap[place] = moved;
  return least;
}
function distances(roads, start) {
  const best = new Array(roads.length).fill(1_000_000_000);
  const heap = [[0, start]];
  best[start] = 0;
  while (heap.length > 0) {
    const [distance, town] = pop(heap);
    if (distance > best[town]) continue;
    for (const road of roads[town]) {
      if (distance + road.cost < best[road.to]) {
        best[road.to] = distance + road.cost;
        push(heap, [distance + road.cost, road.to]);
      }
    }
  }
  return best;
}
const towns = 20_000;
const roads = Array.from({ length: towns }, (_, i) =>
  [1, 2, 3, 4, 5, 6].map((k) => ({ to: (i * k * 31 + k) % towns, cost: ((i * 7 + k * 13) % 97) + 1 })),
);
let total = 0;
for (let start = 0; start < 40; start++) total += distances(roads, start).reduce((a, b) => Math.max(a, b));
console.log(total);
