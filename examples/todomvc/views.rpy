# A component is a function from a record of props to an element. There is no JSX: `h` makes elements.

from "react" import createElement as h, useState, ReactElement
from hooks import link, use_filter, use_todos
from todos import Action, Filter, Todo

type _ListProps = {todos: List[Todo], filter: Filter, dispatch: fn(Action)}

def App() -> ReactElement:
    val (todos, dispatch) = use_todos()
    val props = {todos = todos, filter = use_filter(), dispatch = dispatch}
    h(
        "section",
        {className = "todoapp"},
        h("h1", Nothing, "todos"),
        h(NewTodo, {add = lambda title: dispatch(Add(title))}),
        h("main", {hidden = len(todos) == 0}, h(TodoList, props), h(Footer, props)),
    )
end

def NewTodo(props: {add: fn(String)}) -> ReactElement:
    val (title, set_title) = useState("")
    h(
        "input",
        {
            className = "new-todo",
            placeholder = "What needs to be done?",
            autoFocus = True,
            value = title,
            onChange = lambda event: set_title(event.target.value),
            onKeyDown = lambda (event):
                if event.key == "Enter":
                    props.add(title)
                    set_title("")
                end
            end,
        },
    )
end

def TodoList(props: _ListProps) -> ReactElement:
    val {todos, filter, dispatch} = props
    val toggle_all = h(
        "input",
        {
            type = "checkbox",
            checked = all(todo.done for todo in todos),
            onChange = lambda event: dispatch(MarkAll(event.target.checked)),
        },
    )
    val shown = [todo for todo in todos if filter.shows(todo)]
    val rows = [h(Item, {key = todo.id, todo = todo, dispatch = dispatch}) for todo in shown]
    h(
        "div",
        Nothing,
        h("label", {className = "toggle-all"}, toggle_all, "Mark all as complete"),
        h("ul", {className = "todo-list"}, rows),
    )
end

def Item(props: {todo: Todo, dispatch: fn(Action)}) -> ReactElement:
    val {todo, dispatch} = props
    val (is_editing, set_editing) = useState(False)

    def save(title: String):
        dispatch(Rename(todo.id, title))
        set_editing(False)
    end

    if is_editing:
        val editor = h(
            Editor,
            {title = todo.title, save = save, cancel = lambda: set_editing(False)},
        )
        return h("li", Nothing, editor)
    end
    val toggle = lambda: dispatch(Toggle(todo.id))
    val delete = lambda: dispatch(Remove(todo.id))
    h(
        "li",
        {className = if todo.done: "todo completed" else: "todo" end},
        h(
            "input",
            {type = "checkbox", "aria-label" = todo.title, checked = todo.done, onChange = toggle},
        ),
        h("span", {onDoubleClick = lambda: set_editing(True)}, todo.title),
        h("button", {"aria-label" = f"Delete {todo.title}", onClick = delete}, "×"),
    )
end

def Editor(props: {title: String, save: fn(String), cancel: fn()}) -> ReactElement:
    val (title, set_title) = useState(props.title)
    h(
        "input",
        {
            className = "edit",
            "aria-label" = "Edit",
            autoFocus = True,
            value = title,
            onChange = lambda event: set_title(event.target.value),
            onBlur = lambda: props.save(title),
            onKeyDown = lambda (event):
                match event.key:
                    case "Enter": props.save(title)
                    case "Escape": props.cancel()
                    case _:
                end
            end,
        },
    )
end

def Footer(props: _ListProps) -> ReactElement:
    val {todos, filter, dispatch} = props
    val left = count(todos, lambda todo: not todo.done)
    val links = [
        h("a", {key = link(each), href = link(each), "aria-current" = each == filter}, f"{each}")
        for each in [All, Active, Completed]
    ]
    val clear = lambda: dispatch(ClearCompleted)
    h(
        "footer",
        Nothing,
        h("span", {role = "status"}, if left == 1: "1 item left" else: f"{left} items left" end),
        h("nav", Nothing, links),
        h("button", {hidden = left == len(todos), onClick = clear}, "Clear completed"),
    )
end
