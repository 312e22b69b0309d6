from "my-project" import Duration, format_duration, parse_duration

test reads_several_units():
    asserteq(parse_duration("1h 30m"), Ok(Duration(5400)))
end

test refuses_an_unknown_unit():
    asserteq(parse_duration("3d"), Err("3d does not end in h, m or s"))
end

test writes_the_largest_units():
    asserteq(format_duration(Duration(3661)), "1h 1m 1s")
    asserteq(format_duration(Duration(0)), "0s")
end
