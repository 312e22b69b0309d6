class Ball:
    def __init__(self, position, speed):
        self.position, self.speed, self.bounces = position, speed, 0
    def advance(self, dt):
        self.position += self.speed * dt
        if self.position < 0 or self.position > 100:
            self.speed = -self.speed
            self.bounces += 1
def main():
    balls = [Ball(i % 100 + 0.5, i % 7 + 1.5) for i in range(1000)]
    for _ in range(60_000):
        for ball in balls:
            ball.advance(0.25)
    print(sum(ball.bounces for ball in balls))
main()
