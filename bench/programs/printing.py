import sys
for i in range(600_000):
    sys.stdout.write(f"{i:>8} costs {i * 0.25:.2f}, or {i % 7} coins\n")
