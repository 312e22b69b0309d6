# Many formatted lines.
for i in range(600_000): print_line(f"{i:>8} costs {i * 0.25:.2f}, or {i % 7} coins") end
