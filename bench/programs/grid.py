def shortest(n):
    d = [[(i * 31 + j * 17) % 97 + 1 for j in range(n)] for i in range(n)]
    for k in range(n):
        for i in range(n):
            for j in range(n):
                if d[i][k] + d[k][j] < d[i][j]:
                    d[i][j] = d[i][k] + d[k][j]
    return d[3][n - 1]
def spread(n, rounds):
    plate = [[(i * j) % 10 + 0.5 for j in range(n)] for i in range(n)]
    for _ in range(rounds):
        for i in range(1, n - 1):
            for j in range(1, n - 1):
                plate[i][j] = (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]) / 4
    return int(plate[n // 2][n // 2] * 1000)
print(shortest(350), spread(300, 250))
