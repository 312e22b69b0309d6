# Adds up a JSON file of expenses, by category or by month.
#
#     rpy run examples/expenses/main.rpy -- examples/expenses/trip.json --by month

from ledger import load
from options import read_options
from report import table

extern def basename(path: String) -> String from "node:path"

def summary() -> Result[String, String]:
    val options = read_options(args())?
    val expenses = load(options.path)?
    Ok(f"{basename(options.path)}\n{table(expenses, options.grouping)}")
end

match summary():
    case Ok(text): print_line(text)
    case Err(why):
        print_error(why)
        exit(1)
end
