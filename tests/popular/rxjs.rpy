from "rxjs" import filter, lastValueFrom, map, of, toArray

val squares = of(1, 2, 3, 4).pipe(
    filter(lambda n: n % 2 == 0),
    map(lambda n: f"{n}²={n * n}"),
    toArray(),
)
print_line(await lastValueFrom(squares))
