import { PRELUDE } from "./operations.ts";
import { quote } from "./values.ts";

/** A generated program as RPython text, after the declarations that it uses. */
export function printProgram(program) {
  const text = lines(program);
  const used = Object.entries(PRELUDE).filter(([names]) => new RegExp(`\\b(${names})\\b`).test(text));
  return `${[...used.map(([, declaration]) => declaration), text].join("\n\n")}\n`;
}

/** The text of a node where it can be an operand. */
function operand(node) {
  const text = print(node);
  return text.endsWith("end") || text.startsWith("-") || text.startsWith("lambda") ? `(${text})` : text;
}

const print = (node) => FORMS[node.kind](node);
const list = (nodes) => nodes.map(print).join(", ");
const lines = ({ statements, value }) => [...statements, ...(value ? [value] : [])].map(print).join("\n");
const indent = (text) => text.replace(/^(?=.)/gm, "    ");
const suite = (header, block) => `${header}:\n${indent(lines(block))}`;

function printPattern(pattern) {
  if (pattern.kind === "anything") return pattern.variable?.name ?? "_";
  const text = PATTERN_FORMS[pattern.kind](pattern);
  return pattern.variable ? `(${text} as ${pattern.variable.name})` : text;
}

const PATTERN_FORMS = {
  literal: ({ value }) => quote(value),
  either: ({ parts }) => parts.map(printPattern).join(" | "),
  tagged({ tag, parts }) {
    const texts = parts.map(printPattern);
    if (tag === "record") return `{n = ${texts[0]}, then = ${texts[1]}}`;
    return texts.length > 0 ? `${tag}(${texts.join(", ")})` : tag;
  },
  list: ({ before, rest, after }) =>
    `[${[...before.map(printPattern), ...(rest ? [`*${printPattern(rest)}`] : []), ...after.map(printPattern)].join(", ")}]`,
};

function printParameter({ variable, fallback }) {
  return `${variable.isMutable ? "var " : ""}${variable.name}: ${variable.type}${fallback ? ` = ${operand(fallback)}` : ""}`;
}

function printTarget({ variable, subject, index }) {
  return variable?.name ?? (index ? `${operand(subject)}[${operand(index)}]` : `${operand(subject)}.n`);
}

const FORMS = {
  literal: ({ value }) => quote(value),
  variable: ({ variable }) => variable.name,
  operation: ({ operation, operands }) => operation.text.replace(/\$(\d)/g, (_, index) => operand(operands[index])),
  format({ parts }) {
    const texts = parts.map(operand);
    const fitsInString = texts.every((text) => !/["\n{:]/.test(text));
    return fitsInString
      ? `f"${texts.map((text) => `{${text}}`).join("~")}"`
      : `(${texts.map((text) => `to_string(${text})`).join(' + "~" + ')})`;
  },
  trace: ({ label, value }) => `trace(${label}, ${operand(value)})`,
  and: ({ left, right }) => `(${operand(left)} and ${operand(right)})`,
  or: ({ left, right }) => `(${operand(left)} or ${operand(right)})`,
  chain: ({ first, links }) =>
    `(${[operand(first), ...links.map((link) => `${link.operator} ${operand(link.operand)}`)].join(" ")})`,
  lambda({ parameters, result, body, isShort }) {
    if (isShort) return `lambda: ${operand(body.value)}`;
    return `${suite(`lambda (${parameters.map(printParameter).join(", ")}) -> ${result}`, body)}\nend`;
  },
  call({ callee, given, style }) {
    const texts = given.map(({ name, value }) => `${name ? `${name} = ` : ""}${value ? operand(value) : "_"}`);
    const rest = `${callee.name}(${texts.slice(1).join(", ")})`;
    if (style === "method") return `(${texts[0]}).${rest}`;
    return style === "pipe" ? `(${texts[0]} |> ${rest})` : `${callee.name}(${texts.join(", ")})`;
  },
  propagate: ({ value }) => `${operand(value)}?`,
  try: ({ body }) => `${suite("try", body)}\nend`,
  collect: ({ body }) => `${suite("collect", body)}\nend`,
  comprehension: ({ value, pattern, over, condition }) =>
    `[${operand(value)} for ${printPattern(pattern)} in ${operand(over)}${condition ? ` if ${operand(condition)}` : ""}]`,
  range: ({ from, to, step }) => `range(${list([from, to])}${step === 1n ? "" : `, ${step}`})`,
  if: ({ branches, otherwise }) =>
    [
      ...branches.map(({ condition, body }, index) => suite(`${index ? "elif" : "if"} ${operand(condition)}`, body)),
      ...(otherwise ? [suite("else", otherwise)] : []),
      "end",
    ].join("\n"),
  match({ subject, arms }) {
    const arm = ({ pattern, guard, body }) =>
      indent(suite(`case ${printPattern(pattern)}${guard ? ` if ${operand(guard)}` : ""}`, body));
    return [`match ${operand(subject)}:`, ...arms.map(arm), "end"].join("\n");
  },
  print: ({ values }) => `print_line(${list(values)})`,
  declare: ({ keyword, pattern, annotation, value }) =>
    `${keyword} ${printPattern(pattern)}${annotation ? `: ${annotation}` : ""} = ${print(value)}`,
  assign: ({ target, operator = "", value }) => `${printTarget(target)} ${operator}= ${print(value)}`,
  extend: ({ list: items, value }) => `${print(items)} += ${print(value)}`,
  assignBoth: ({ targets, values }) => `${targets.map(printTarget).join(", ")} = ${values.map(operand).join(", ")}`,
  while: ({ condition, body }) => `${suite(`while ${operand(condition)}`, body)}\nend`,
  for: ({ pattern, over, body }) => `${suite(`for ${printPattern(pattern)} in ${operand(over)}`, body)}\nend`,
  def: ({ callee, parameters, body }) =>
    `${suite(`def ${callee.name}(${parameters.map(printParameter).join(", ")}) -> ${callee.result}`, body)}\nend`,
  defer: ({ body }) => `${suite("defer", body)}\nend`,
  jump: ({ keyword, value }) => (value ? `${keyword} ${print(value)}` : keyword),
  panic: ({ message }) => `panic("${message}")`,
};
