# Small values that are made, compared and dropped: a walk that counts its returns.
data Point: | Point(x: Int, y: Int) end
def +(a: Point, b: Point) -> Point: Point((a.x + b.x) % 50, (a.y + b.y) % 50) end
def returns(moves: List[Point], home: Point) -> Int:
    var (here, count) = (home, 0)
    for _ in range(1000):
        for move in moves:
            here += move
            if here == home: count += 1 end
        end
    end
    count
end
val moves = [Point(i % 7, i * i % 11) for i in range(1000)]
print_line(sum(returns(moves, Point(i, i)) for i in range(30)))
