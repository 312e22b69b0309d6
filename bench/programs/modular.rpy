# Constants at top level, used in the inner loop of a function.
val MOD = 1000003
val SIZE = 2000
def paths() -> Int:
    val row = [1] * SIZE
    for _ in range(SIZE):
        for j in range(1, SIZE):
            row[j] = (row[j] + row[j - 1]) % MOD
        end
    end
    row[-1]
end
print_line(sum(paths() for _ in range(25)))
