# Calls through trait values: three types behind one interface.
trait Shape:
    def area(self) -> Real
end
class Square:
    val side: Real
end
class Ring:
    val outer: Real
    val inner: Real
end
data Rect: | Rect(width: Real, height: Real) end
impl Shape for Square:
    def area(self) -> Real: self.side * self.side end
end
impl Shape for Ring:
    def area(self) -> Real: 3 * (self.outer * self.outer - self.inner * self.inner) end
end
impl Shape for Rect:
    def area(self) -> Real: self.width * self.height end
end
def shape(i: Int) -> Shape:
    match i % 3:
        case 0: Square(i + 0.5)
        case 1: Ring(i + 0.5, 0.5)
        case _: Rect(i + 0.5, 1.5)
    end
end
def total(shapes: List[Shape]) -> Real: sum(each.area() for each in shapes) end
val shapes = map(range(1000), shape)
var all = 0.0
for _ in range(60_000): all += total(shapes) / 1024 end
print_line(floor(all))
