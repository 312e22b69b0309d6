from "csv-parse/sync" import parse as parse_csv
from "date-fns" import isValid, parseISO
from js import Date

# Amounts are whole cents, so sums are exact.
type Expense = {date: Date, category: String, cents: Int}

type _Row = {date: String, category: String, amount: String}

def load(path: String) -> Result[List[Expense], String]:
    val text = read_file(path)?
    val table = catch: parse_csv(text, {columns = True, skip_empty_lines = True, trim = True}) end
    val cells = table.map_err(lambda error: f"{path}: {error.message}")?
    val rows = parse[List[_Row]](cells).map_err(lambda why: f"{path}: {why}")?
    val expenses = [
        _expense(row).map_err(lambda why: f"{path}: row {number}: {why}")
        for number, row in enumerate(rows, 1)
    ]
    all_ok(expenses).map_err(join(_, "\n"))
end

def read_date(text: String) -> Result[Date, String]:
    val date = parseISO(text)
    if isValid(date):
        Ok(date)
    else:
        Err(f'"{text}" is not a date such as 2026-03-14')
    end
end

def _expense(row: _Row) -> Result[Expense, String]:
    val category = if row.category == "": "other" else: row.category end
    Ok({
        date = read_date(row.date)?,
        category = category,
        cents = round(parse_real(row.amount)? * 100),
    })
end
