from "zustand/vanilla" import createStore

type Bears = {count: Int, add: (Int) -> Unit}

val store = createStore[Bears](
    lambda set: {count = 0, add = lambda n: set(lambda state: {count = state.count + n})},
)
store.subscribe(lambda state, before: print_line(before.count, "->", state.count))
store.getState().add(2)
store.getState().add(3)
