from "react" import useEffect, useReducer, useState
from js import localStorage, location, window
from todos import Action, Filter, Todo, update

val _KEY = "todos-rpython"

# The list, which outlives the page in the browser's storage.
def use_todos() -> (List[Todo], fn(Action)):
    val (todos, dispatch) = useReducer(update, _KEY, _stored)
    useEffect(lambda: localStorage.setItem(_KEY, to_json(todos)), [todos])
    (todos, dispatch)
end

def _stored(key: String) -> List[Todo]:
    parse_json[List[Todo]](localStorage.getItem(key).unwrap_or("[]")).unwrap_or([])
end

# The filter that the address names, so that links and the back button work.
def use_filter() -> Filter:
    val (hash, set_hash) = useState(location.hash)
    useEffect(
        lambda ():
            val follow = lambda: set_hash(location.hash)
            window.addEventListener("hashchange", follow)
            lambda: window.removeEventListener("hashchange", follow)
        end,
        [],
    )
    [All, Active, Completed].find(lambda filter: link(filter) == hash).unwrap_or(All)
end

def link(filter: Filter) -> String:
    match filter:
        case All: "#/"
        case Active: "#/active"
        case Completed: "#/completed"
    end
end
