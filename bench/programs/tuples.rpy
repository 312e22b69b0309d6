# Tuples as dict keys: a random walk that counts its visits. The twin joins the coordinates into a string.
var visits: Dict[(Int, Int), Int] = {}
var (x, y, seed) = (0, 0, 1)
for _ in range(2_000_000):
    seed = seed * 16807 % 2147483647
    x += seed % 3 - 1
    y += seed / 3 % 3 - 1
    visits[(x, y)] = get(visits, (x, y)).unwrap_or(0) + 1
end
print_line(len(visits), visits[(x, y)])
