# A command-line tool that adds up a CSV file of expenses.
#
#     npm install commander csv-parse date-fns
#     rpy run main.rpy -- trip.csv --by month

from "commander" import Command, Option
from "date-fns" import isBefore
from ledger import load, read_date
from report import Grouping, table

type Options = {by: Grouping, since: Maybe[String]}

def summary(path: String, options: Options) -> Result[String, String]:
    var expenses = load(path)?
    match options.since:
        case Just(text):
            val since = read_date(text)?
            expenses = [expense for expense in expenses if not isBefore(expense.date, since)]
        case Nothing:
    end
    Ok(table(expenses, options.by))
end

val program = Command("expenses")
    .description("Adds up a CSV file of expenses.")
    .argument("<file>", "with the columns date, category and amount")
    .addOption(
        Option("-b, --by <group>", "what to add up by")
            .choices(["category", "month", "week"])
            .default("category"),
    )
    .option("-s, --since <date>", "leave out what is older")

# Commander declares these arguments as `any`. They are checked against the types written here.
program.action(lambda (path: String, options: Options):
    match summary(path, options):
        case Ok(text): print_line(text)
        case Err(why): program.error(f"error: {why}")
    end
end)

program.parse()
