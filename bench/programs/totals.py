def main():
    series, squares = 0.0, 0
    for i in range(1, 100_000_000):
        series += 1.0 / i
        squares += i % 1000 * (i % 1000)
    print(int(series * 1000), squares)
main()
