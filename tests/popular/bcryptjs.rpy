from "bcryptjs" import compare, hash

val stored = await hash("opensesame", 4)
print_line(len(stored), await compare("opensesame", stored), await compare("guess", stored))
