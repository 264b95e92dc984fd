const names = users.filter(user => user.active).map(user => user.name).sort().join(", ")
this.server = http.createServer(this.application).listen(port, () => { console.log("ready") })
Object.keys(availableLocalesWithALongName).filter(locale => locale.startsWith(prefix)).forEach(load)
z.object({ name: z.string() }).strict().optional().describe("a description that is long enough")
wrapper.find("a selector that is long").prop("children")[0].first()["named"]().second().third(a => b)
expect(screen.getByText("a text that is long enough to break the line")).toBeInTheDocument()
const value = object.someProperty.someOtherProperty.yetAnotherProperty.theFinalProperty.really
fetch(url)

  .then(read)
