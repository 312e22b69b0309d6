# A set of data values: a flood over a square of cells.
data Cell:
    | Cell(x: Int, y: Int)
end
def flood(n: Int) -> Int:
    val seen = {Cell(0, 0)}
    val todo = [Cell(0, 0)]
    while len(todo) > 0:
        val c = todo.pop()
        for (dx, dy) in [(0, 1), (1, 0), (0, -1), (-1, 0)]:
            val d = Cell(c.x + dx, c.y + dy)
            if 0 <= d.x < n and 0 <= d.y < n and d not in seen:
                seen.add(d)
                todo.append(d)
            end
        end
    end
    len(seen)
end
print_line(sum(flood(200) for _ in range(20)))
