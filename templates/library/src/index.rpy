from duration export Duration, format_duration, parse_duration
