from heapq import heappop, heappush
def distances(roads, start):
    best = [1_000_000_000] * len(roads)
    heap = [(0, start)]
    best[start] = 0
    while heap:
        distance, town = heappop(heap)
        if distance > best[town]:
            continue
        for to, cost in roads[town]:
            if distance + cost < best[to]:
                best[to] = distance + cost
                heappush(heap, (distance + cost, to))
    return best
towns = 20_000
roads = [[((i * k * 31 + k) % towns, (i * 7 + k * 13) % 97 + 1) for k in range(1, 7)] for i in range(towns)]
print(sum(max(distances(roads, start)) for start in range(40)))
