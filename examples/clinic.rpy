# A day at a clinic, with a generic class for the queue, and traits for whatever waits in it.

trait Urgent:
    # Lower numbers go first.
    def rank(self: Self) -> Int
end

trait Show:
    def show(self: Self) -> String
end

# A binary heap. Items of equal rank leave in the order in which they came.
class Queue[T]:
    val entries: List[{key: (Int, Int), item: T}] = []
    var arrivals: Int = 0

    def push(self, rank: Int, item: T):
        self.arrivals += 1
        self.entries.append({key = (rank, self.arrivals), item = item})
        self.lift(len(self.entries) - 1)
    end

    def pop(self) -> Maybe[T]:
        val top = first(self.entries)?
        self.swap(0, -1)
        self.entries.pop()
        self.sink(0)
        Just(top.item)
    end

    def lift(self, at: Int):
        val parent = (at - 1) / 2
        if at > 0 and self.precedes(at, parent):
            self.swap(at, parent)
            self.lift(parent)
        end
    end

    def sink(self, at: Int):
        val left = 2 * at + 1
        val child = if self.precedes(left + 1, left): left + 1 else: left end
        if self.precedes(child, at):
            self.swap(at, child)
            self.sink(child)
        end
    end

    def precedes(self, i: Int, j: Int) -> Boolean:
        i < len(self.entries) and self.entries[i].key < self.entries[j].key
    end

    def swap(self, i: Int, j: Int):
        self.entries[i], self.entries[j] = self.entries[j], self.entries[i]
    end
end

def by_urgency[T: Urgent](items: List[T]) -> List[T]:
    val queue = Queue()
    for item in items:
        queue.push(item.rank(), item)
    end
    [unwrap(queue.pop()) for _ in items]
end

impl[T: Show] Show for List[T]:
    def show(self) -> String:
        join([f"  {place}. {item.show()}" for place, item in enumerate(self, 1)], "\n")
    end
end

def announce[T: Urgent + Show](title: String, items: List[T]):
    print_line(title)
    print_line(by_urgency(items).show())
end

data Patient:
    | Emergency(name: String)
    | Fever(name: String, degrees: Real)
    | Checkup(name: String)
end

impl Urgent for Patient:
    def rank(self) -> Int:
        match self:
            case Emergency(_): 0
            case Fever(_, degrees) if degrees >= 39: 1
            case Fever(_, _) | Checkup(_): 2
        end
    end
end

impl Show for Patient:
    def show(self) -> String:
        match self:
            case Emergency(name): f"{name}, at once"
            case Fever(name, degrees): f"{name}, {degrees:.1f} °C"
            case Checkup(name): name
        end
    end
end

class Supply:
    val name: String
    var stock: Int
    val daily_use: Int = 1
end

impl Urgent for Supply:
    def rank(self) -> Int:
        self.stock / self.daily_use
    end
end

impl Show for Supply:
    def show(self) -> String:
        f"{self.name}: {self.rank()} days left"
    end
end

announce("Patients", [Checkup("Ana"), Fever("Bia", 37.9), Emergency("Caio"), Fever("Davi", 39.4)])

val gloves = Supply("gloves", stock = 400, daily_use = 40)
val supplies = [Supply("soap", 6), gloves, Supply("masks", 90, 10)]
gloves.stock -= 300  # The list holds the same instance, so it sees the change.
announce("Supplies", supplies)

test an_empty_queue_gives_nothing():
    val queue: Queue[String] = Queue()
    asserteq(queue.pop(), Nothing)
end

test the_queue_sorts_and_keeps_ties_in_order():
    val supplies = [Supply(f"item {n}", n * 37 % 11) for n in range(50)]
    asserteq(by_urgency(supplies), sorted_by(supplies, lambda supply: supply.stock))
end
