# Checks a form, and reports all of its problems at once with `collect`.

type Form = Dict[String, String]
type Account = {name: String, email: String, age: Int, password: String}
type Problem = {field: String, reason: String}

def require(holds: Boolean, field: String, reason: String) -> Result[Unit, Problem]:
    if holds:
        Ok(())
    else:
        Err({field = field, reason = reason})
    end
end

def text(form: Form, field: String) -> Result[String, Problem]:
    val value = form.get(field, "")
    require(validate.not_empty(trim(value)), field, "is required")?
    Ok(value)
end

def number(form: Form, field: String) -> Result[Int, Problem]:
    parse_int(text(form, field)?).map_err(
        lambda _: {field = field, reason = "must be a whole number"},
    )
end

def read_account(form: Form) -> Result[Account, List[Problem]]:
    # A line that needs a failed value is skipped, so a missing email is not also called malformed.
    collect:
        val name = text(form, "name")? |> trim

        val email = text(form, "email")? |> trim |> lower
        require(validate.email(email), "email", "must look like name@example.org")?

        val age = number(form, "age")?
        require(validate.range(age, 16, 120), "age", "must be from 16 to 120")?

        val password = text(form, "password")?
        require(len(password) >= 10, "password", "must have at least 10 characters")?
        require(lower(name) not in lower(password), "password", "must not hold your name")?

        {name = name, email = email, age = age, password = password}
    end
end

val GOOD = {"name": " Ana ", "email": "Ana@Example.org", "age": "30", "password": "correct horse"}

for form in [GOOD, GOOD + {"email": "ana@", "age": "thirty", "password": "banana"}, {"age": "9"}]:
    match read_account(form):
        case Ok({name, email}): print_line(f"Welcome, {name} <{email}>")
        case Err(problems):
            print_line("Please correct:")
            for {field, reason} in problems:
                print_line(f"  {field} {reason}")
            end
    end
end

test the_youngest_age_is_accepted():
    asserteq(read_account(GOOD + {"age": "16"})?.age, 16)
end

test a_missing_field_is_one_problem():
    asserteq(read_account(GOOD.without("name")), Err([{field = "name", reason = "is required"}]))
end
