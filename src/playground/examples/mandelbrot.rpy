def shade(x: Real, y: Real) -> String:
    var re = 0.0
    var im = 0.0
    for step in range(36):
        (re, im) = (re * re - im * im + x, 2 * re * im + y)
        if re * re + im * im > 4:
            return " .:-=+*#%"[step / 4]
        end
    end
    "@"
end

for row in range(-4, 5):
    val cells = [shade(column / 18.0, row / 4.5) for column in range(-38, 12)]
    print_line(cells.join(""))
end
