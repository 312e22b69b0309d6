class Ball {
  constructor(position, speed) {
    this.position = position;
    this.speed = speed;
    this.bounces = 0;
  }
  advance(dt) {
    this.position += this.speed * dt;
    if (this.position < 0 || this.position > 100) {
      this.speed = -this.speed;
      this.bounces += 1;
    }
  }
}
const balls = Array.from({ length: 1000 }, (_, i) => new Ball((i % 100) + 0.5, (i % 7) + 1.5));
for (let round = 0; round < 60_000; round++) for (const ball of balls) ball.advance(0.25);
console.log(balls.reduce((total, ball) => total + ball.bounces, 0));
