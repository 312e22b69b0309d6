data Duration:
    | Duration(seconds: Int)
end

val _UNITS = {"h": 3600, "m": 60, "s": 1}

# Reads a text such as "1h 30m".
def parse_duration(text: String) -> Result[Duration, String]:
    var seconds = 0
    for part in split(text):
        match _UNITS.get(part[-1]):
            case Just(size): seconds += parse_int(part[:-1])? * size
            case Nothing: return Err(f"{part} does not end in h, m or s")
        end
    end
    Ok(Duration(seconds))
end

# Writes a duration in the largest units that fit.
def format_duration(duration: Duration) -> String:
    val parts = []
    var left = duration.seconds
    for (unit, size) in _UNITS.items():
        if left >= size:
            parts.append(f"{left / size}{unit}")
            left %= size
        end
    end
    if parts == []:
        "0s"
    else:
        " ".join(parts)
    end
end
