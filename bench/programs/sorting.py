numbers = [i * 7919 % 1_000_003 for i in range(600_000)]
people = [{"name": f"p{n}", "age": n % 90} for n in numbers[:300_000]]
pairs = [(n % 1000, n) for n in numbers[:200_000]]
print(sorted(numbers)[1234], sorted(people, key=lambda p: p["age"])[4321]["name"], sorted(pairs)[999][1])
