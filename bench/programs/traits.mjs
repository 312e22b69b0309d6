class Square {
  constructor(side) {
    this.side = side;
  }
  area() {
    return this.side * this.side;
  }
}
class Ring {
  constructor(outer, inner) {
    this.outer = outer;
    this.inner = inner;
  }
  area() {
    return 3 * (this.outer * this.outer - this.inner * this.inner);
  }
}
class Rect {
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }
  area() {
    return this.width * this.height;
  }
}
function shape(i) {
  return i % 3 === 0 ? new Square(i + 0.5) : i % 3 === 1 ? new Ring(i + 0.5, 0.5) : new Rect(i + 0.5, 1.5);
}
function total(shapes) {
  let sum = 0;
  for (const each of shapes) sum += each.area();
  return sum;
}
const shapes = Array.from({ length: 1000 }, (_, i) => shape(i));
let all = 0;
for (let round = 0; round < 60_000; round++) all += total(shapes) / 1024;
console.log(Math.floor(all));
