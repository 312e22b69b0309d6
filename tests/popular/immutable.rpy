from "immutable" import Map

val empty = Map[String, Int]()
val stock = empty.set("pens", 7).set("ink", 2)
print_line(
    len(empty),
    len(stock),
    stock.get("pens").map(lambda count: count / 2),
    stock.get("glue"),
)
