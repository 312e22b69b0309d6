# Division and remainders in a tight loop: numbers that their digit sum divides.
var found = 0
for n in range(1, 12_000_000):
    var rest = n
    var total = 0
    while rest > 0:
        total += rest % 10
        rest /= 10
    end
    if n % total == 0: found += 1 end
end
print_line(found)
