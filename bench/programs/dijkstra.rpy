# Dijkstra's algorithm, with a Heap of tuples.
from collections import Heap
type Road = {to: Int, cost: Int}
def distances(roads: List[List[Road]], start: Int) -> List[Int]:
    val best = [1_000_000_000] * len(roads)
    val heap = Heap([(0, start)])
    best[start] = 0
    while heap.len() > 0:
        val (distance, town) = heap.pop()
        if distance > best[town]: continue end
        for road in roads[town]:
            if distance + road.cost < best[road.to]:
                best[road.to] = distance + road.cost
                heap.push((distance + road.cost, road.to))
            end
        end
    end
    best
end
val towns = 20_000
val roads = [[{to = (i * k * 31 + k) % towns, cost = (i * 7 + k * 13) % 97 + 1} for k in range(1, 7)] for i in range(towns)]
print_line(sum(max(distances(roads, start)) for start in range(40)))
