# What each person pays, in cents. The first few take the cents that do not divide.
def shares(total: String, people: String) -> Result[List[Int], String]:
    val amount = parse_real(total)?
    val count = parse_int(people)?
    if not (0 <= amount <= 1e9):
        return Err("the total must be from 0 to a billion")
    end
    if not (1 <= count <= 100):
        return Err("there must be from 1 to 100 people")
    end
    val cents = round(amount * 100)
    Ok([cents / count + if person < cents % count: 1 else: 0 end for person in range(count)])
end
