from "p-limit" import default as pLimit
from "node:timers/promises" import setTimeout

val limit = pLimit(2)
var running = 0
var most = 0

async def square(n: Int) -> Int:
    running += 1
    most = max(most, running)
    await setTimeout(1)
    running -= 1
    n * n
end

val jobs = [limit(lambda: square(n)) for n in range(5)]
print_line([await job for job in jobs], most)
