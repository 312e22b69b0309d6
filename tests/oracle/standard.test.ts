import fc from "fast-check";
import { test } from "vitest";
import { describeWithPython, expectAsPython } from "../support/python.ts";

const sample = (...parts) => fc.sample(fc.tuple(...parts), { seed: 17, numRuns: 300 });
const small = fc.integer({ min: 0, max: 6 });
const listOf = (element, maxLength: number) => fc.array(element, { maxLength, size: "max" });

describeWithPython("the standard modules answer as Python does", () => {
  test("a heap, down to the order of its ties", () =>
    expectAsPython(
      {
        python: `
from heapq import heappush, heappop
class Job(tuple):
    def __lt__(self, other): return self[0] < other[0]
def answer(steps):
    heap, seen = [], []
    for i, step in enumerate(steps):
        if step < 5: heappush(heap, Job((step, i)))
        elif heap: seen += [heap[0][1], heappop(heap)[1], len(heap)]
    return [seen, [heappop(heap)[1] for _ in range(len(heap))]]`,
        rpy: `
from collections import Heap
data Job: | Job(rank: Int, id: Int) end
impl Ord for Job:
    def compare(self, other: Self) -> Int: self.rank - other.rank end
end
def answer(steps: List[Int]) -> Any:
    val (heap, seen) = (Heap[Job](), [])
    for (i, step) in enumerate(steps):
        if step < 5: heap.push(Job(step, i))
        elif heap.len() > 0: seen += [heap.peek().id, heap.pop().id, heap.len()]
        end
    end
    (seen, [heap.pop().id for _ in range(heap.len())])
end`,
      },
      sample(listOf(small, 60)),
    ));

  test("a deque", () =>
    expectAsPython(
      {
        python: `
from collections import deque
def answer(first, steps):
    q, seen = deque(first), []
    for i, step in enumerate(steps):
        if step == 0: q.append(i)
        elif step == 1: q.appendleft(i)
        elif q: seen.append([q.pop() if step % 2 else q.popleft()])
        seen.append([len(q), q[0] if q else -1, q[-1] if q else -1, *q])
    return seen`,
        rpy: `
from collections import Deque
def answer(first: List[Int], steps: List[Int]) -> Any:
    val (q, seen) = (Deque(first), [])
    for (i, step) in enumerate(steps):
        if step == 0: q.append(i)
        elif step == 1: q.append_left(i)
        elif q.len() > 0: seen.append([if step % 2 == 1: q.pop() else: q.pop_left() end])
        end
        seen.append([q.len(), q.first().unwrap_or(-1), q.last().unwrap_or(-1), *q.iter()])
    end
    seen
end`,
      },
      sample(listOf(small, 9), listOf(fc.integer({ min: 0, max: 3 }), 30)),
    ));

  test("counting and bisecting", () =>
    expectAsPython(
      {
        python: `
from bisect import bisect_left, bisect_right
from collections import Counter
def answer(xs, x, n):
    a = sorted(xs)
    return [list(Counter(xs).items()), Counter(xs).most_common(), Counter(xs).most_common(n), bisect_left(a, x),
        bisect_right(a, x), bisect_left(a, x, n), bisect_right(a, x, n, len(a) // 2)]`,
        rpy: `
from collections import bisect_left, bisect_right, most_common, tally
def answer(xs: List[Int], x: Int, n: Int) -> Any:
    val a = sorted(xs)
    (items(tally(xs)), most_common(tally(xs)), most_common(tally(xs), n), bisect_left(a, x),
        bisect_right(a, x), bisect_left(a, x, n), bisect_right(a, x, n, len(a) / 2))
end`,
      },
      sample(listOf(small, 20), small, small),
    ));

  test("itertools", () =>
    expectAsPython(
      {
        python: `
from itertools import *
def answer(xs, ys, n):
    return [list(it) for it in (permutations(xs), permutations(xs, n), combinations(xs, n), product(xs, ys), pairwise(xs),
        chain(xs, ys, xs), islice(cycle(xs), 9), islice(count(n, -2), 4), islice(count(0.05, 0.1), n))]`,
        rpy: `
from itertools import chain, combinations, count, cycle, pairwise, permutations, product
def answer(xs: List[Int], ys: List[Int], n: Int) -> Any:
    (to_list(permutations(xs)), to_list(permutations(xs, n)), to_list(combinations(xs, n)), to_list(product(xs, ys)),
        to_list(pairwise(xs)), to_list(chain(xs, ys, xs)), to_list(take(cycle(xs), 9)), to_list(take(count(n, -2), 4)),
        to_list(take(count(0.05, 0.1), n)))
end`,
      },
      sample(listOf(small, 5), listOf(small, 3), small),
    ));

  test.skipIf(process.platform === "win32")("paths", () => {
    const path = fc.string({ unit: fc.constantFrom(..."a/.é\\ 🌍/"), maxLength: 5 });
    return expectAsPython(
      {
        python: "from posixpath import *\ndef answer(a, b, c): return [join(a, b, c), basename(a), dirname(a)]",
        rpy: "import os\ndef answer(a: String, b: String, c: String) -> Any: [os.join(a, b, c), os.basename(a), os.dirname(a)] end",
      },
      sample(path, path, path),
    );
  });
});
