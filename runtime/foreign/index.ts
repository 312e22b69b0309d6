export { hold } from "../handles.ts";
export { bound, Cursor, checkedElements, elementAt, given, lookUp, setElement } from "./access.ts";
export { caught } from "./exceptions.ts";
export { checked, checkedAny } from "./incoming.ts";
export { defaultOf, exportsOf } from "./modules.ts";
export { plain } from "./outgoing.ts";
export { admitJavaScript } from "./start.ts";
