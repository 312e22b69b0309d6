# Sorting numbers, records by a key, and tuples.
val numbers = [i * 7919 % 1_000_003 for i in range(600_000)]
val people = [{name = f"p{n}", age = n % 90} for n in take(numbers, 300_000)]
val pairs = [(n % 1000, n) for n in take(numbers, 200_000)]
print_line(sorted(numbers)[1234], sorted_by(people, lambda p: p.age)[4321].name, sorted(pairs)[999][1])
