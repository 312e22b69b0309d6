# A day at a clinic, with a generic class for the queue, and traits for whatever waits in it.

from collections import Heap

trait Urgent:
    # Lower numbers go first.
    def rank(self: Self) -> Int
end

# Items of equal rank leave in the order in which they came.
class Queue[T]:
    val arrivals: List[T] = []
    # Each entry is a rank, and a place among the arrivals.
    val order: Heap[(Int, Int)] = Heap()

    def push(self, rank: Int, item: T):
        self.order.push((rank, len(self.arrivals)))
        self.arrivals.append(item)
    end

    def pop(self) -> Maybe[T]:
        if self.order.len() == 0:
            return Nothing
        end
        val (_, place) = self.order.pop()
        Just(self.arrivals[place])
    end
end

def by_urgency[T: Urgent](items: List[T]) -> List[T]:
    val queue = Queue()
    for item in items:
        queue.push(item.rank(), item)
    end
    [unwrap(queue.pop()) for _ in items]
end

def announce[T: Urgent](title: String, items: List[T]):
    print_line(title)
    for place, item in enumerate(by_urgency(items), 1):
        print_line(f"  {place}. {item}")
    end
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
