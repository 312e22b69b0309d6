# The most frequent words with their counts. Ties are in alphabetical order.
def commonest(text: String, limit: Int) -> List[(String, Int)]:
    val counts: Dict[String, Int] = {}
    for word in split(lower(text)):
        counts[word] = counts.get(word, 0) + 1
    end
    counts.items().sorted_by(lambda pair: (-pair[1], pair[0])).take(limit)
end
