import "valibot" as v

val Login = v.object({email = v.pipe(v.string(), v.email()), tries = v.optional(v.number(), 1)})
for email in ["ada@example.org", "ada"]:
    match v.safeParse(Login, {email = email}):
        case {success = True, output}: print_line(output.email, output.tries)
        case {success = False, issues}: print_line(issues[0].message)
    end
end
