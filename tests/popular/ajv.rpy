from "ajv" import Ajv

val check = Ajv().compile({
    type = "object",
    properties = {age = {type = "integer", minimum = 0}},
    required = ["age"],
})
print_line(check({age = 3}), check({age = -1}))
for error in check.errors.unwrap_or([]):
    print_line(error.instancePath, error.message)
end
