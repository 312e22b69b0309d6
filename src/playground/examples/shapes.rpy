# A match must cover every case: remove one and see.
data Shape:
    | Circle(radius: Real)
    | Rect(width: Real, height: Real)
end

def area(shape: Shape) -> Real:
    match shape:
        case Circle(r): PI * r * r
        case Rect(w, h): w * h
    end
end

val shapes = [Circle(1.5), Rect(3, 4), Rect(2, 2.5)]
for shape in shapes:
    print_line(f"{shape} covers {area(shape):.2f}")
end

val total = shapes |> map(area) |> sum
print_line(f"Together they cover {total:.2f}")
