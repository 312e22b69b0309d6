# A discrete-event simulation of a harbour. The life of each ship is a generator, which yields what it waits for; the
# simulation resumes it when that has come.

from collections import Deque, Heap

# Something of which there are only so many. Those who find none free wait their turn.
class Resource:
    val name: String
    var free: Int
    val waiting: Deque[Process] = Deque()
end

data Request:
    | Wait(hours: Int)
    | Take(resource: Resource)
    | Release(resource: Resource)
end

type Process = Iterator[Request]

class Simulation:
    var now: Int = 0
    # Each entry is a time, and a ticket that keeps ties in order.
    val agenda: Heap[(Int, Int)] = Heap()
    val sleeping: Dict[Int, Process] = {}
    var tickets: Int = 0

    def start(self, process: Process, after: Int = 0):
        self.tickets += 1
        self.sleeping[self.tickets] = process
        self.agenda.push((self.now + after, self.tickets))
    end

    def run(self):
        while self.agenda.len() > 0:
            val (time, ticket) = self.agenda.pop()
            self.now = time
            val process = self.sleeping.pop(ticket)
            if val Just(request) = next(process):
                self.serve(process, request)
            end
        end
    end

    def serve(self, process: Process, request: Request):
        match request:
            case Wait(hours): self.start(process, after = hours)
            case Take(resource) if resource.free == 0: resource.waiting.append(process)
            case Take(resource):
                resource.free -= 1
                self.start(process)
            case Release(resource):
                if resource.waiting.len() > 0:
                    self.start(resource.waiting.pop_left())
                else:
                    resource.free += 1
                end
                self.start(process)
        end
    end
end

class Harbour:
    val berths: Resource
    val cranes: Resource
end

trait Ship:
    # What it does once it has a berth.
    def work(self, harbour: Harbour) -> Process
    def fee(self) -> Int:
        100
    end
end

data Ferry:
    | Ferry(name: String)
end

data Tanker:
    | Tanker(name: String, tonnes: Int)
end

class Freighter:
    val name: String
    val holds: List[Int]
end

impl Ship for Ferry:
    def work(self, _harbour: Harbour) -> Process:
        yield Wait(1)
    end
end

impl Ship for Tanker:
    def work(self, _harbour: Harbour) -> Process:
        yield Wait(2 + self.tonnes / 1000)
    end

    def fee(self) -> Int:
        self.tonnes / 5
    end
end

impl Ship for Freighter:
    def work(self, harbour: Harbour) -> Process:
        for boxes in self.holds:
            yield from holding(harbour.cranes, [Wait(boxes / 20)])
        end
    end

    def fee(self) -> Int:
        sum(3 * boxes for boxes in self.holds)
    end
end

impl Show for Freighter:
    def show(self) -> String:
        f"{self.name} with {sum(self.holds)} boxes"
    end
end

def holding(resource: Resource, steps: Iterable[Request]) -> Process:
    yield Take(resource)
    yield from steps
    yield Release(resource)
end

type Visit = {ship: Ship, arrived: Int, left: Int}

def simulate(arrivals: Iterable[(Int, Ship)], berths: Int, cranes: Int) -> List[Visit]:
    val simulation = Simulation()
    val harbour = Harbour(Resource("berth", berths), Resource("crane", cranes))
    val visits = []

    def visit(ship: Ship) -> Process:
        val arrived = simulation.now
        yield from holding(harbour.berths, ship.work(harbour))
        visits.append({ship = ship, arrived = arrived, left = simulation.now})
    end

    for hour, ship in arrivals:
        simulation.start(visit(ship), after = hour)
    end
    simulation.run()
    visits
end

# It never ends, so its users take as much as they need.
def timetable() -> Iterator[(Int, Ship)]:
    var day = 0
    while True:
        val dawn = 24 * day
        yield (dawn + 5, Freighter("Aurora", [60, 80, 40]))
        yield (dawn + 6, Freighter("Boreal", [100 + 20 * day]))
        yield (dawn + 7, Tanker("Cetus", 4000))
        yield (dawn + 8, Ferry("Dora"))
        day += 1
    end
end

def week() -> Iterator[(Int, Ship)]:
    timetable().take_while(lambda arrival: arrival[0] < 7 * 24)
end

for {ship, arrived, left} in simulate(timetable().take(4), berths = 2, cranes = 1):
    print_line(f"{arrived:02}:00 to {left:02}:00  {ship.fee():>4}  {ship}")
end

print_line("\nHours in port for each ship, over a week:")
for berths, cranes in [(2, 1), (3, 1), (2, 2), (4, 2)]:
    val visits = simulate(week(), berths, cranes)
    val mean = sum(visit.left - visit.arrived for visit in visits) / to_real(len(visits))
    print_line(f"{berths=} {cranes=} {mean:5.1f}")
end

test ships_take_turns_at_one_berth():
    val visits = simulate(
        [(0, Tanker("A", 1000)), (1, Ferry("B")), (9, Ferry("C"))],
        berths = 1,
        cranes = 0,
    )
    asserteq([visit.left for visit in visits], [3, 4, 10])
end

test freighters_share_a_crane_hold_by_hold():
    val arrivals: List[(Int, Ship)] = [(0, Freighter("A", [20, 20])), (0, Freighter("B", [60]))]
    asserteq([visit.left for visit in simulate(arrivals, berths = 2, cranes = 1)], [4, 5])
end
