type ball = {mutable position: float, mutable speed: float, mutable bounces: int}
let advance = (ball, dt) => {
  ball.position = ball.position +. ball.speed *. dt
  if ball.position < 0.0 || ball.position > 100.0 {
    ball.speed = -.ball.speed
    ball.bounces = ball.bounces + 1
  }
}
let balls = Array.fromInitializer(~length=1000, i => {
  position: Int.toFloat(mod(i, 100)) +. 0.5,
  speed: Int.toFloat(mod(i, 7)) +. 1.5,
  bounces: 0,
})
for _ in 1 to 60_000 {
  balls->Array.forEach(ball => advance(ball, 0.25))
}
Console.log(balls->Array.reduce(0, (total, ball) => total + ball.bounces))
