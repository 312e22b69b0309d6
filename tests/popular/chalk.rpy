from "chalk" import Chalk

val paint = Chalk({level = 1})
print_line([paint.bold.red("stop"), paint.rgb(0, 128, 0)("go")])
