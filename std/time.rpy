# The time of day, and waiting. To measure how long something takes, use the library's `clock`.

extern type _Timer
extern def _now() -> Real from "../runtime/host/timers.ts" as secondsSinceEpoch
extern def _start(seconds: Real) -> _Timer from "../runtime/host/timers.ts" as startTimer
extern def _stop(timer: _Timer) from "../runtime/host/timers.ts" as stopTimer
extern async def _ringing(timer: _Timer) from "../runtime/host/timers.ts" as timerRinging
extern async def _before[T](
    promise: Promise[T],
    timer: _Timer,
) -> Maybe[T] from "../runtime/host/timers.ts" as beforeTimer

# Seconds since the start of 1970, in UTC.
def now() -> Real:
    _now()
end

# Waits for at least so many seconds, while other tasks run. Panics if `seconds` is negative.
async def sleep(seconds: Real):
    if not (seconds >= 0):
        panic(f"cannot sleep for {seconds} seconds")
    end
    val timer = _start(seconds)
    defer _stop(timer)
    await _ringing(timer)
end

# The value of the promise, or `Nothing` if it has none after so many seconds. The work behind it is not stopped, and
# the program waits for that to end unless it calls `exit`.
async def timeout[T](promise: Promise[T], seconds: Real) -> Maybe[T]:
    if seconds != seconds:
        panic("cannot wait for NaN seconds")
    end
    val timer = _start(seconds)
    defer _stop(timer)
    await _before(promise, timer)
end
