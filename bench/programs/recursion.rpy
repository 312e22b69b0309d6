# Deep, branching recursion on small numbers: Takeuchi's function.
def tak(x: Int, y: Int, z: Int) -> Int:
    if y < x: tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) else: z end
end
print_line(tak(30, 21, 11))
