const first = <T,>(items: T[]) => items[0], second = <T extends object>(a: T) => a
const table = <Table<Row> rows={rows as Row[]} />
