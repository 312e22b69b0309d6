# For an online judge: the cheapest set of roads that joins all towns, by Kruskal's algorithm.
#
#     rpy examples/roads.rpy < examples/roads.in
#     rpy test examples/roads.rpy < examples/roads.in
#
# The input holds the number of cases. Each case gives the numbers of towns and of possible roads,
# and then a line for each road: two towns, counted from 1, and the cost. The answer is the least
# total cost, or "impossible".

type Road = {a: Int, b: Int, cost: Int}

# Towns that are already joined share a leader. Each search shortens the way for the next one.
def leader(parent: List[Int], var town: Int) -> Int:
    while parent[town] != town:
        parent[town] = parent[parent[town]]
        town = parent[town]
    end
    town
end

def cheapest_network(towns: Int, roads: List[Road]) -> Maybe[Int]:
    val parent = range(towns + 1)
    var groups = towns
    var total = 0
    for {a, b, cost} in sorted_by(roads, lambda road: road.cost):
        val (left, right) = (leader(parent, a), leader(parent, b))
        if left != right:
            parent[left] = right
            groups -= 1
            total += cost
        end
    end
    if groups == 1:
        Just(total)
    else:
        Nothing
    end
end

# Empty input holds no case.
val cases = to_int(read_line().unwrap_or("0"))
for number in range(1, cases + 1):
    val (towns, count) = (input_int(), input_int())
    val roads = [{a = input_int(), b = input_int(), cost = input_int()} for _ in range(count)]
    match cheapest_network(towns, roads):
        case Just(total): print_line(f"Case {number}: {total}")
        case Nothing: print_line(f"Case {number}: impossible")
    end
end

test one_town_needs_no_road():
    asserteq(cheapest_network(1, []), Just(0))
end

test the_dearest_road_of_a_ring_is_left_out():
    val ring = [{a = 1, b = 2, cost = 5}, {a = 2, b = 3, cost = 9}, {a = 3, b = 1, cost = 2}]
    asserteq(cheapest_network(3, ring), Just(7))
end
