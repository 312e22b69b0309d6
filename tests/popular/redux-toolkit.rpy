from "@reduxjs/toolkit" import PayloadAction, configureStore, createSlice

type Basket = {items: List[String]}

def added(state: Basket, action: PayloadAction[String]):
    state.items.append(action.payload)
end

val empty: Basket = {items = []}
val basket = createSlice({name = "basket", initialState = empty, reducers = {added = added}})
val store = configureStore({reducer = basket.reducer})
store.dispatch(basket.actions.added("pen"))
store.dispatch(basket.actions.added("ink"))
print_line(store.getState().items, empty)
