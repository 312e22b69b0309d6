# A million numbers from standard input.
var total = 0
for _ in range(input_int()): total += input_int() end
print_line(total)
