# A drawing pad on the plain DOM. Build it, serve this folder with any static server, and open index.html:
#
#     rpy build main.rpy

from js import document, HTMLInputElement, PointerEvent
from drawing import Point, Stroke, paint

# An id says nothing about the kind of element, so a pattern finds that out.
def input_named(id: String) -> HTMLInputElement:
    match document.getElementById(id):
        case Just(HTMLInputElement(input)): input
        case _: panic(f"the page has no input #{id}")
    end
end

val canvas = unwrap(document.querySelector("canvas"))
val context = unwrap(canvas.getContext("2d"))
val colour = input_named("colour")
val width = input_named("width")
val undo_button = unwrap(document.getElementById("undo"))
val save_button = unwrap(document.getElementById("save"))
val status = unwrap(document.querySelector("output"))

val strokes: List[Stroke] = []
# The strokes being drawn, one for each finger, pen or mouse.
val unfinished: Dict[Int, Stroke] = {}

def show():
    paint(context, strokes)
    undo_button.toggleAttribute("disabled", len(strokes) == 0)
    status.textContent = if len(strokes) == 1: "1 stroke" else: f"{len(strokes)} strokes" end
end

# The canvas has more pixels than it takes up on the page.
def point_of(event: PointerEvent) -> Point:
    val scale = canvas.width / canvas.clientWidth
    {x = event.offsetX * scale, y = event.offsetY * scale}
end

def undo():
    if len(strokes) > 0:
        pop(strokes)
        show()
    end
end

canvas.addEventListener("pointerdown", lambda (event):
    if event.button != 0:
        return
    end
    val stroke = {colour = colour.value, width = width.valueAsNumber, points = [point_of(event)]}
    strokes.append(stroke)
    unfinished[event.pointerId] = stroke
    canvas.setPointerCapture(event.pointerId)
    show()
end)

canvas.addEventListener("pointermove", lambda (event):
    match unfinished.get(event.pointerId):
        case Just(stroke):
            stroke.points.append(point_of(event))
            show()
        case Nothing:
    end
end)

canvas.addEventListener("lostpointercapture", lambda event: unfinished.remove(event.pointerId))

undo_button.addEventListener("click", undo)

document.addEventListener("keydown", lambda (event):
    if (event.ctrlKey or event.metaKey) and event.key == "z":
        undo()
    end
end)

save_button.addEventListener("click", lambda ():
    val link = document.createElement("a")
    link.href = canvas.toDataURL("image/png")
    link.download = "sketch.png"
    link.click()
end)

show()
