from report import Grouping

type Options = {path: String, grouping: Grouping}

type _Config = {args: List[String], options: {by: {type: String}}, allowPositionals: Boolean}
type _Parsed = {values: {by: Maybe[String]}, positionals: List[String]}

# Node throws on an unknown option, and the `Result` catches that.
extern def _parse_args(config: _Config) -> Result[_Parsed, String] from "node:util" as parseArgs

def read_options(words: List[String]) -> Result[Options, String]:
    val config = {args = words, options = {by = {type = "string"}}, allowPositionals = True}
    val parsed = _parse_args(config)?
    val grouping = match parsed.values.by:
        case Nothing | Just("category"): ByCategory
        case Just("month"): ByMonth
        case Just(other): return Err(f"cannot group by {other}: choose category or month")
    end
    match parsed.positionals:
        case [path]: Ok({path = path, grouping = grouping})
        case _: Err("usage: expenses FILE [--by category|month]")
    end
end
