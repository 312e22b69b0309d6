from "uuid" import v4, v5, validate as is_uuid

print_line(is_uuid(v4()), v5("example.org", v5.DNS))
