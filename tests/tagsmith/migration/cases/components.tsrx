export default component Card<T>({ title }: Props<T>) {
  const id = useId()
  <h1 {id}>{title}</h1>
}

const Row = component (props) { <tr /> };
const Named = component Cell({ icon = <tsx><i /></tsx> }) { <td>{icon}</td> };
const views = { component list() { <ul /> } };

class Page {
  static component head<T>(props: T) { <header /> }
  component body() { const data = await this.load(); <main>{data}</main> }
}

component Empty() {}

component OnlyCode() { track("shown") }

component OnlyText() { "Hello" }

component OnlyValue(props) { {props.children} }

export component Posts() {
  const posts = await load();
  const refresh = async () => { await load(); return; };
  <List {posts} {refresh} />
  <Footer />
}

const Arrow = component(props) => {
  await ready;
  <p />
};
