# Breadth-first search with a Deque, on a grid with walls.
from collections import Deque
def farthest(size: Int, start: Int) -> Int:
    val steps = [-1] * (size * size)
    val moves = [1, size, -1, -size]
    val queue = Deque([start])
    steps[start] = 0
    var most = 0
    while queue.len() > 0:
        val cell = queue.pop_left()
        most = steps[cell]
        for move in moves:
            val next = cell + move
            if 0 <= next < len(steps) and steps[next] < 0 and next % 7 != 3:
                steps[next] = most + 1
                queue.append(next)
            end
        end
    end
    most
end
print_line(sum(farthest(500, 1000 * round) for round in range(40)))
