# The shortest way through a maze, by breadth-first search. Cells are tuples, used as keys.

from collections import Deque

type Cell = (Int, Int)

val MAZE = """
#####################
#S    #       #     #
# ### # ##### # ### #
#   #   #   #     # #
### ##### # ####### #
#         #   #     #
# ########### # ### #
#           #     #G#
#####################
"""

def read_grid(drawing: String) -> Dict[Cell, String]:
    {
        (row, column): mark
        for row, line in enumerate(lines(trim(drawing)))
        for column, mark in enumerate(line)
    }
end

def locate(grid: Dict[Cell, String], mark: String) -> Maybe[Cell]:
    keys(grid).find(lambda cell: grid[cell] == mark)
end

def neighbours(grid: Dict[Cell, String], cell: Cell) -> List[Cell]:
    val (row, column) = cell
    val around = [(row - 1, column), (row, column + 1), (row + 1, column), (row, column - 1)]
    around.filter(lambda other: grid.get(other, "#") != "#")
end

# The cells from S to G, or Nothing if either is missing or walls part them.
def shortest_path(grid: Dict[Cell, String]) -> Maybe[List[Cell]]:
    val start = locate(grid, "S")?
    val goal = locate(grid, "G")?

    val came_from = {start: start}
    val queue = Deque([start])
    while queue.len() > 0:
        val cell = queue.pop_left()
        for next in neighbours(grid, cell):
            if next not in came_from:
                came_from[next] = cell
                queue.append(next)
            end
        end
    end

    val path = [goal]
    while path[-1] != start:
        path.append(came_from.get(path[-1])?)
    end
    Just(reversed(path))
end

def draw(grid: Dict[Cell, String]):
    val rows = items(grid).group_by(lambda entry: entry[0][0])
    for row in values(rows):
        print_line(join([mark for _, mark in row]))
    end
end

val grid = read_grid(MAZE)
match shortest_path(grid):
    case Just(path):
        for cell in path[1:-1]:
            grid[cell] = "."
        end
        draw(grid)
        print_line(f"{len(path) - 1} steps")
    case Nothing: print_line("There is no way through.")
end

test goes_around_a_wall():
    asserteq(shortest_path(read_grid("S#G\n...")), Just([(0, 0), (1, 0), (1, 1), (1, 2), (0, 2)]))
end

test finds_no_way_through_a_wall():
    asserteq(shortest_path(read_grid("S#G")), Nothing)
end

test needs_a_goal():
    asserteq(shortest_path(read_grid("S..")), Nothing)
end
