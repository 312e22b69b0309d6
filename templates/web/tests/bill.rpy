from ..src.bill import shares

test loses_no_cent():
    asserteq(shares("100", "3"), Ok([3334, 3333, 3333]))
end

test needs_somebody_to_pay():
    asserteq(shares("100", "0"), Err("there must be from 1 to 100 people"))
end
