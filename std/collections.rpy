# A queue, a heap, counting, and searching in a sorted list.

# A queue that grows and shrinks at both ends, in constant time on average.
class Deque[T]:
    # Two stacks, back to back: `_left` holds the first elements in reverse.
    var _left: List[T]
    var _right: List[T]
    var _changes: Int = 0

    # Adds an element after the last.
    def append(self, item: T):
        self._changes += 1
        self._right.append(item)
    end

    # Adds an element before the first.
    def append_left(self, item: T):
        self._changes += 1
        self._left.append(item)
    end

    # Removes the last element and gives it. Panics if there is none.
    def pop(self) -> T:
        if len(self._right) == 0:
            self._right = _take_bottom_half(self._left)
        end
        self._changes += 1
        self._right.pop()
    end

    # Removes the first element and gives it. Panics if there is none.
    def pop_left(self) -> T:
        if len(self._left) == 0:
            self._left = _take_bottom_half(self._right)
        end
        self._changes += 1
        self._left.pop()
    end

    # The first element, or `Nothing`.
    def first(self) -> Maybe[T]:
        if len(self._left) > 0:
            last(self._left)
        else:
            first(self._right)
        end
    end

    # The last element, or `Nothing`.
    def last(self) -> Maybe[T]:
        if len(self._right) > 0:
            last(self._right)
        else:
            first(self._left)
        end
    end

    # The number of elements.
    def len(self) -> Int:
        len(self._left) + len(self._right)
    end

    # The elements from first to last. Panics if the deque changes meanwhile.
    def iter(self) -> Iterator[T]:
        val changes = self._changes
        val split = len(self._left)
        for i in range(self.len()):
            yield if i < split: self._left[split - 1 - i] else: self._right[i - split] end
            if self._changes != changes:
                panic("the deque was changed during a loop over it")
            end
        end
    end
end

# A new deque of these elements.
def Deque[T](items: Iterable[T] = []) -> Deque[T]:
    Deque(_left = [], _right = to_list(items))
end

impl[T] Show for Deque[T]:
    def show(self) -> String:
        f"Deque({to_list(self.iter())})"
    end
end

# Moving only half keeps pops from alternate ends cheap.
def _take_bottom_half[T](stack: List[T]) -> List[T]:
    if len(stack) == 0:
        panic("cannot pop from an empty deque")
    end
    val kept = [stack.pop() for _ in range(len(stack) / 2)]
    val taken = [stack.pop() for _ in range(len(stack))]
    while len(kept) > 0:
        stack.append(kept.pop())
    end
    taken
end

# A priority queue, which gives its least element first. For a priority of your own, push tuples such as
# `(distance, town)`. Pushing and popping take logarithmic time.
class Heap[T: Ord]:
    # No element is less than its parent, which stands at `(i - 1) / 2`.
    val _items: List[T]

    # Adds an element.
    def push(self, item: T):
        self._items.append(item)
        _lift(self._items, len(self._items) - 1, item)
    end

    # Removes the least element and gives it. Panics if there is none.
    def pop(self) -> T:
        val items = self._items
        if len(items) == 0:
            panic("cannot pop from an empty heap")
        end
        val least = items[0]
        val moved = items.pop()
        if len(items) > 0:
            _lift(items, _sink_gap(items), moved)
        end
        least
    end

    # The least element, which stays. Panics if there is none.
    def peek(self) -> T:
        if len(self._items) == 0:
            panic("cannot peek into an empty heap")
        else:
            self._items[0]
        end
    end

    # The number of elements.
    def len(self) -> Int:
        len(self._items)
    end

    # The elements that it holds now, least first.
    def iter(self) -> Iterator[T]:
        iter(sorted(self._items))
    end
end

# A new heap of these elements.
def Heap[T: Ord](items: Iterable[T] = []) -> Heap[T]:
    val heap = Heap(_items = [])
    for item in items:
        heap.push(item)
    end
    heap
end

impl[T: Ord] Show for Heap[T]:
    def show(self) -> String:
        f"Heap({to_list(self.iter())})"
    end
end

# Puts the item at `place`, or as far above it as the order requires.
def _lift[T: Ord](items: List[T], var place: Int, item: T):
    while place > 0:
        val parent = (place - 1) >> 1
        if not (item < items[parent]):
            break
        end
        items[place] = items[parent]
        place = parent
    end
    items[place] = item
end

# Fills the gap at the root from below, down to a leaf, and gives that leaf's place. The last element mostly belongs
# there, so lifting it from the leaf takes fewer comparisons than sinking it from the root.
def _sink_gap[T: Ord](items: List[T]) -> Int:
    var gap = 0
    var child = 1
    while child < len(items):
        if child + 1 < len(items) and not (items[child] < items[child + 1]):
            child += 1
        end
        items[gap] = items[child]
        gap = child
        child = 2 * gap + 1
    end
    gap
end

# How often each element occurs, in the order first met.
def tally[T](items: Iterable[T]) -> Dict[T, Int]:
    val counts: Dict[T, Int] = {}
    for item in items:
        counts[item] = get(counts, item, 0) + 1
    end
    counts
end

# The keys with their counts, the highest first. Ties keep their order.
def most_common[T](counts: Dict[T, Int]) -> List[(T, Int)]:
    sorted(items(counts), key = lambda entry: entry[1], reverse = True)
end

# The first `n` of those.
def most_common[T](counts: Dict[T, Int], n: Int) -> List[(T, Int)]:
    take(most_common(counts), n)
end

# Where `x` would go in a sorted list, before any equal elements.
def bisect_left[T: Ord](a: List[T], x: T, lo: Int = 0) -> Int:
    bisect_left(a, x, lo, len(a))
end

# The same, looking only from `lo` up to `hi`. Panics if `lo` is negative.
def bisect_left[T: Ord](a: List[T], x: T, lo: Int, hi: Int) -> Int:
    _first_where(lo, hi, lambda i: not (a[i] < x))
end

# Where `x` would go in a sorted list, after any equal elements.
def bisect_right[T: Ord](a: List[T], x: T, lo: Int = 0) -> Int:
    bisect_right(a, x, lo, len(a))
end

# The same, looking only from `lo` up to `hi`. Panics if `lo` is negative.
def bisect_right[T: Ord](a: List[T], x: T, lo: Int, hi: Int) -> Int:
    _first_where(lo, hi, lambda i: x < a[i])
end

def _first_where(var low: Int, var high: Int, holds: fn(Int) -> Boolean) -> Int:
    if low < 0:
        panic(f"cannot search from position {low}")
    end
    while low < high:
        val middle = (low + high) / 2
        if holds(middle):
            high = middle
        else:
            low = middle + 1
        end
    end
    low
end
