export default function Card<T>({ title }: Props<T>) @{
  const id = useId();
  <h1 {id}>{title}</h1>
}

const Row = function (props) @{
  <tr />
};
const Named = function Cell({ icon = <i /> }) @{
  <td>{icon}</td>
};
const views = {
  list() @{
    <ul />
  },
};

class Page {
  static head<T>(props: T) @{
    <header />
  }
  async body() @{
    const data = await this.load();
    <main>{data}</main>
  }
}

function Empty() @{}

function OnlyCode() @{
  track("shown");
}

function OnlyText() @{
  <>Hello</>
}

function OnlyValue(props) @{
  <>{props.children}</>
}

export async function Posts() @{
  const posts = await load();
  const refresh = async () => {
    await load();
    return;
  };
  <>
    <List {posts} {refresh} />
    <Footer />
  </>
}

const Arrow = async (props) => @{
  await ready;
  <p />
};
