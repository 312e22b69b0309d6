# The little of the browser that the page needs.

extern type Element
extern type Response

extern def by_id(id: String) -> Maybe[Element] = "document.getElementById(id)"
extern def value(input: Element) -> String = "input.value"
extern def set_text(element: Element, text: String) = "element.textContent = text"
extern def set_pressed(button: Element, pressed: Boolean) = "button.ariaPressed = pressed"
extern def set_children(parent: Element, rows: List[Element]) = "parent.replaceChildren(...rows)"
extern def on(element: Element, event: String, run: fn()) = "element.addEventListener(event, run)"
extern def _create(tag: String) -> Element = "document.createElement(tag)"

def create(tag: String, text: String) -> Element:
    val element = _create(tag)
    set_text(element, text)
    element
end

extern async def fetch(url: String) -> Result[Response, String] = "fetch(url)"
extern def is_ok(response: Response) -> Boolean = "response.ok"
extern async def text_of(response: Response) -> Result[String, String] = "response.text()"
