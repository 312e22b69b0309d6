# The date is written as `2026-03-14`. Amounts are whole cents, so sums are exact.
type Expense = {date: String, cents: Int, category: Maybe[String]}

def load(path: String) -> Result[List[Expense], String]:
    val text = read_file(path)?
    val ledger = parse_json[{expenses: List[Expense]}](text).map_err(lambda why: f"{path}: {why}")?
    Ok(ledger.expenses)
end
