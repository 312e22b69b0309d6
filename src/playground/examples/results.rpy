# A failure is a value. `?` passes it up,
# and `collect` gathers all of them.
type Guest = {name: String, age: Int}

def check_name(name: String) -> Result[String, String]:
    if name == "":
        Err("the name is empty")
    else:
        Ok(name)
    end
end

def guest(name: String, age: String) -> Result[Guest, List[String]]:
    collect:
        val checked = check_name(name)?
        val years = parse_int(age)?
        {name = checked, age = years}
    end
end

for name, age in [("Ana", "31"), ("", "old")]:
    match guest(name, age):
        case Ok(found): print_line("Welcome,", found.name)
        case Err(errors): each(errors, lambda e: print_line("Refused:", e))
    end
end
