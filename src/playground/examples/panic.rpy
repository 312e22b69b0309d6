# An Int is never silently wrong: it panics at its line.
# Press Run, then change `-> Int` to `-> BigInt`.
def factorial(n: Int) -> Int:
    if n == 0:
        1
    else:
        n * factorial(n - 1)
    end
end

for n in [5, 15, 25]:
    print_line(f"{n}! = {factorial(n)}")
end
