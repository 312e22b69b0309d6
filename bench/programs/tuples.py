def main():
    visits = {}
    x, y, seed = 0, 0, 1
    for _ in range(2_000_000):
        seed = seed * 16807 % 2147483647
        x += seed % 3 - 1
        y += seed // 3 % 3 - 1
        visits[(x, y)] = visits.get((x, y), 0) + 1
    print(len(visits), visits[(x, y)])
main()
