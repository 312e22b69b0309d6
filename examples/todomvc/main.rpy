# TodoMVC on React, under Vite.
#
#     npm install rpy-lang vite react react-dom @types/react @types/react-dom
#     npx vite

from "react" import createElement as h, StrictMode
from "react-dom/client" import createRoot
import "./style.css"
from js import document
from views import App

createRoot(unwrap(document.getElementById("root"))).render(h(StrictMode, Nothing, h(App)))
