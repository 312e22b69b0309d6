def main():
    found = 0
    for n in range(1, 12_000_000):
        rest, total = n, 0
        while rest > 0:
            total += rest % 10
            rest //= 10
        if n % total == 0:
            found += 1
    return found
print(main())
