# Counts the words in the box for standard input.
val counts: Dict[String, Int] = {}
for word in read_all().lower().split():
    counts[word] = counts.get(word).unwrap_or(0) + 1
end

val ranking = counts.items().sorted_by(lambda item: -item[1])
for word, times in ranking.take(4):
    print_line(f"{word:<8} {times} {'#' * times}")
end
