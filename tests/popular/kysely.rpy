from "kysely" import DummyDriver, Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler

val db = Kysely[{person: {id: Int, name: String}}]({
    dialect = {
        createAdapter = lambda: SqliteAdapter(),
        createDriver = lambda: DummyDriver(),
        createIntrospector = lambda db: SqliteIntrospector(db),
        createQueryCompiler = lambda: SqliteQueryCompiler(),
    },
})
val query = db.selectFrom("person").select(["id", "name"]).where("id", ">", 10).compile()
print_line(query.sql, query.parameters)
