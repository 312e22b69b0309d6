# What the list is and how it changes. Nothing here knows about React.

type Todo = {id: Int, title: String, done: Boolean}

data Action:
    | Add(title: String)
    | Rename(id: Int, title: String)
    | Toggle(id: Int)
    | Remove(id: Int)
    | MarkAll(done: Boolean)
    | ClearCompleted
end

data Filter:
    | All
    | Active
    | Completed
end

# React looks for a new list, so this never changes the old one.
def update(todos: List[Todo], action: Action) -> List[Todo]:
    match action:
        case Add(title) if trim(title) == "": todos
        case Add(title): todos + [{id = _next_id(todos), title = trim(title), done = False}]
        case Rename(id, title) if trim(title) == "": update(todos, Remove(id))
        case Rename(id, title): _change(todos, id, lambda todo: todo with {title = trim(title)})
        case Toggle(id): _change(todos, id, lambda todo: todo with {done = not todo.done})
        case Remove(id): [todo for todo in todos if todo.id != id]
        case MarkAll(done): [todo with {done = done} for todo in todos]
        case ClearCompleted: [todo for todo in todos if not todo.done]
    end
end

def _next_id(todos: List[Todo]) -> Int:
    max((todo.id for todo in todos), default = 0) + 1
end

def _change(todos: List[Todo], id: Int, edit: fn(Todo) -> Todo) -> List[Todo]:
    [if todo.id == id: edit(todo) else: todo end for todo in todos]
end

def shows(filter: Filter, todo: Todo) -> Boolean:
    match filter:
        case All: True
        case Active: not todo.done
        case Completed: todo.done
    end
end
