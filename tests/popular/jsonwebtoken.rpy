from "jsonwebtoken" import sign, verify

val token = sign({role = "admin"}, "secret", {subject = "ada", expiresIn = "1h"})
match verify(token, "secret"):
    case String(text): print_line(text)
    case claims: print_line(claims.sub, claims["role"])
end
print_line(
    catch: verify(token, "other") end
        .map_err(lambda error: error.message)
        .map(lambda _: "accepted"),
)
