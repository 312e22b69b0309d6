#!/usr/bin/env rpy
from words import commonest

def report(path: String, count: String) -> Result[Unit, String]:
    for (word, times) in commonest(read_file(path)?, parse_int(count)?):
        print_line(f"{times:>5} {word}")
    end
    Ok(())
end

val outcome = match args():
    case [path]: report(path, "10")
    case [path, count]: report(path, count)
    case _: Err("usage: my-command FILE [COUNT]")
end

match outcome:
    case Ok(_): ()
    case Err(message):
        print_error(message)
        exit(1)
end
