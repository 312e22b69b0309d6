from "immer" import produce

val numbers = [1, 2]
print_line(produce(numbers, lambda draft: draft.append(3)), numbers)

val before = {owner = "Ada", todos = ["pack"]}
val after = produce(before, lambda (draft):
    draft.owner = "Grace"
    draft.todos = draft.todos + ["book"]
end)
print_line(before, after.owner, after.todos)
