from "mitt" import default as mitt

val events = mitt[{scored: Int, left: String}]()
var score = 0

def add(points: Int):
    score += points
end

events.on("scored", add)
events.emit("scored", 3)
events.off("scored", add)
events.emit("scored", 4)
print_line(score)
