from "three" import BoxGeometry, Mesh, MeshBasicMaterial, Scene, Vector3

val scene = Scene()
val cube = Mesh(BoxGeometry(1, 1, 1), MeshBasicMaterial({color = "red"}))
cube.position.x = 3
cube.position.y += 4
scene.add(cube)
print_line(
    len(scene.children),
    cube.position.distanceTo(Vector3()),
    cube.material.color.getHexString(),
)
