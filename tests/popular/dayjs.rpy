from "dayjs" import default as dayjs

val start = dayjs("2024-01-31")
val later = start.add(1, "month")
val days: Int = later.diff(start, "day")
print_line(later.format("YYYY-MM-DD"), days, later.isAfter(start))
