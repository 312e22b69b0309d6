# An extern reaches JavaScript, here for its timer.
extern async def sleep(ms: Int) = "new Promise(done => setTimeout(done, ms))"

async def count_down(start: Int):
    defer print_line("Lift off!")
    for n in range(start, 0, -1):
        print_line(n)
        await sleep(300)
    end
end

await count_down(3)
