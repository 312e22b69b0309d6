# Nested indexes, into lists of Ints and of Reals: shortest paths, then heat spreading over a plate.
def shortest(n: Int) -> Int:
    val d = [[(i * 31 + j * 17) % 97 + 1 for j in range(n)] for i in range(n)]
    for k in range(n):
        for i in range(n):
            for j in range(n):
                if d[i][k] + d[k][j] < d[i][j]: d[i][j] = d[i][k] + d[k][j] end
            end
        end
    end
    d[3][n - 1]
end
def spread(n: Int, rounds: Int) -> Int:
    val plate = [[(i * j) % 10 + 0.5 for j in range(n)] for i in range(n)]
    for _ in range(rounds):
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                plate[i][j] = (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]) / 4
            end
        end
    end
    floor(plate[n / 2][n / 2] * 1000)
end
print_line(shortest(350), spread(300, 250))
