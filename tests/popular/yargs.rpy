from "yargs" import default as yargs

val options = yargs(["--port", "8080", "-v"])
    .option("port", {type = "number", demandOption = True})
    .option("verbose", {type = "boolean", alias = "v"})
    .parseSync()
val port: Int = options.port
print_line(port, options.verbose)
