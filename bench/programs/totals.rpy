# Top-level variables that hold fractions and large numbers, in a long loop.
var series = 0.0
var squares = 0
for i in range(1, 100_000_000):
    series += 1.0 / i
    squares += i % 1000 * (i % 1000)
end
print_line(floor(series * 1000), squares)
