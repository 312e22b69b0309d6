# Iterators that combine and repeat elements. Each makes an element only when it is asked for one.

# The numbers from `start`, `step` apart, without end.
def count(start: Int = 0, step: Int = 1) -> Iterator[Int]:
    var n = start
    while True:
        yield n
        n += step
    end
end

# The numbers from `start`, `step` apart, without end.
def count(start: Real, step: Real = 1) -> Iterator[Real]:
    var x = start
    while True:
        yield x
        x += step
    end
end

# The elements over and over, without end unless there are none.
def cycle[T](items: Iterable[T]) -> Iterator[T]:
    val seen = []
    for item in items:
        seen.append(item)
        yield item
    end
    while len(seen) > 0:
        yield from seen
    end
end

# The elements of each collection in turn.
def chain[T](*parts: Iterable[T]) -> Iterator[T]:
    for part in parts:
        yield from part
    end
end

# Each element with the one after it: `(1, 2)` and `(2, 3)` for `[1, 2, 3]`.
def pairwise[T](items: Iterable[T]) -> Iterator[(T, T)]:
    var previous: Maybe[T] = Nothing
    for item in items:
        if val Just(before) = previous:
            yield (before, item)
        end
        previous = Just(item)
    end
end

# Each element of `first` with each element of `second`, as two nested loops give them.
def product[A, B](first: Iterable[A], second: Iterable[B]) -> Iterator[(A, B)]:
    product(iter(to_list(first)), second)
end

# The same for an iterator, which may be endless.
def product[A, B](first: Iterator[A], second: Iterable[B]) -> Iterator[(A, B)]:
    val inner = to_list(second)
    if len(inner) == 0:
        iter([])
    else:
        ((a, b) for a in first for b in inner)
    end
end

# Every way to choose `r` of the elements, each in its original order. Panics if `r` is negative.
def combinations[T](items: Iterable[T], r: Int) -> Iterator[List[T]]:
    _combinations(to_list(items), _checked_size(r))
end

# Every order of the elements.
def permutations[T](items: Iterable[T]) -> Iterator[List[T]]:
    val pool = to_list(items)
    _permutations(pool, len(pool))
end

# Every way to choose `r` of the elements, in every order. Panics if `r` is negative.
def permutations[T](items: Iterable[T], r: Int) -> Iterator[List[T]]:
    _permutations(to_list(items), _checked_size(r))
end

def _checked_size(r: Int) -> Int:
    if r < 0:
        panic(f"cannot choose {r} elements")
    else:
        r
    end
end

def _combinations[T](pool: List[T], size: Int) -> Iterator[List[T]]:
    val spare = len(pool) - size
    if spare < 0:
        return
    end
    val chosen = range(size)
    while True:
        yield [pool[i] for i in chosen]
        # Advance the last position that has room, and line up the later ones behind it.
        var moved = size - 1
        while moved >= 0 and chosen[moved] == moved + spare:
            moved -= 1
        end
        if moved < 0:
            return
        end
        chosen[moved] += 1
        for i in range(moved + 1, size):
            chosen[i] = chosen[i - 1] + 1
        end
    end
end

def _permutations[T](pool: List[T], size: Int) -> Iterator[List[T]]:
    if size > len(pool):
        return
    end
    # An odometer: at each place, how many other elements have stood there since the place before it changed.
    val turns = [0] * size
    while True:
        yield pool[:size]
        var place = size - 1
        while place >= 0 and place + turns[place] == len(pool) - 1:
            turns[place] = 0
            pool.append(pool.remove_at(place))
            place -= 1
        end
        if place < 0:
            return
        end
        turns[place] += 1
        val other = place + turns[place]
        pool[place], pool[other] = pool[other], pool[place]
    end
end
