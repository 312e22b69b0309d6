from collections import deque
def farthest(size, start):
    steps = [-1] * (size * size)
    moves = [1, size, -1, -size]
    queue = deque([start])
    steps[start] = 0
    most = 0
    while queue:
        cell = queue.popleft()
        most = steps[cell]
        for move in moves:
            next = cell + move
            if 0 <= next < len(steps) and steps[next] < 0 and next % 7 != 3:
                steps[next] = most + 1
                queue.append(next)
    return most
print(sum(farthest(500, 1000 * round) for round in range(40)))
