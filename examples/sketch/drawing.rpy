from js import CanvasRenderingContext2D

type Point = {x: Real, y: Real}
type Stroke = {colour: String, width: Real, points: List[Point]}

def paint(context: CanvasRenderingContext2D, strokes: List[Stroke]):
    context.fillStyle = "white"
    context.fillRect(0, 0, context.canvas.width, context.canvas.height)
    context.lineCap = "round"
    context.lineJoin = "round"
    for stroke in strokes:
        context.strokeStyle = stroke.colour
        context.lineWidth = stroke.width
        context.beginPath()
        # A line of no length is not drawn, so start just aside: a click then leaves a dot.
        context.moveTo(stroke.points[0].x - 0.1, stroke.points[0].y)
        for {x, y} in stroke.points:
            context.lineTo(x, y)
        end
        context.stroke()
    end
end
