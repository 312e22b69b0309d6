import "./style.css"
from js import HTMLInputElement, document
from bill import shares

def typed_into(id: String) -> String:
    match document.getElementById(id):
        case Just(HTMLInputElement(field)): field.value
        case _: panic(f"the page has no input #{id}")
    end
end

def show():
    document.getElementById("shares").unwrap().textContent = match shares(
        typed_into("total"),
        typed_into("people"),
    ):
        case Ok(amounts): " + ".join([f"{cents / 100.0:.2f}" for cents in amounts])
        case Err(reason): reason
    end
end

document.addEventListener("input", lambda: show())
show()
