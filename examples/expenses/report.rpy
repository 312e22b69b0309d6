from "date-fns" import format
from ledger import Expense

data Grouping:
    | ByCategory = "category"
    | ByMonth = "month"
    | ByWeek = "week"
end

# One row for each group, in alphabetical order, and the total.
def table(expenses: List[Expense], grouping: Grouping) -> String:
    val groups = group_by(expenses, lambda expense: _label(expense, grouping))
    val rows = [_row(label, groups[label]) for label in sorted(keys(groups))]
    join(rows + [_row("total", expenses)], "\n")
end

def _label(expense: Expense, grouping: Grouping) -> String:
    match grouping:
        case ByCategory: expense.category
        case ByMonth: format(expense.date, "yyyy-MM")
        case ByWeek: format(expense.date, "RRRR-'W'II")
    end
end

def _row(label: String, expenses: List[Expense]) -> String:
    val cents = sum(expense.cents for expense in expenses)
    f"{label:<12}{cents / 100.0:>10.2f}"
end
