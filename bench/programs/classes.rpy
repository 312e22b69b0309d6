# Instances, methods and fields: balls that bounce in a box.
class Ball:
    var position: Real
    var speed: Real
    var bounces: Int = 0
    def advance(self, dt: Real):
        self.position += self.speed * dt
        if self.position < 0 or self.position > 100:
            self.speed = -self.speed
            self.bounces += 1
        end
    end
end
val balls = [Ball(i % 100 + 0.5, i % 7 + 1.5) for i in range(1000)]
for _ in range(60_000):
    for ball in balls: ball.advance(0.25) end
end
print_line(sum(map(balls, lambda ball: ball.bounces)))
