import { load } from server;
export default component Cart<T>({ items }: Props) {
  const total = sum(items);
  <section class="cart">
    if (total > 0) {
      <p>"Total: "{total}</p>
    } else {
      <Empty />
    }

    for (const x of xs; index i; key x.id) {
      <li {ref el} {name} class={style "a"}>
        {i}": "{text x.name}{html x.body}
        " and a long piece of text that is never wrapped" "C:\"
      </li>
    }
    try {
      <Slow />
    } pending {
      "wait"
    } catch (e) {
      {e.message}
    }
    switch (k) {
      case 1:
        <a />
        break;
      default: {
        <b></b>
      }
    }
    <@Tag></@Tag>
    &{ a } = b;
    if (a) return;
    <span>
      {a}
      {b}
    </span>
    <p>
      {(text)}
      {text.length}
      {text (a || b).c}
    </p>
    <button
      onClick={() => {
        count++;
      }}
    >
      "Go"
    </button>
    ("not text");
  </section>
  <style>
    p {
      color: red;
    }
  </style>
}
const Row = component (p) {
  <tr />
};
const object = {
  component view() {
    <p />
  },
};
class Widget {
  component view() {
    <p />
  }
}
const jsx = (
  <tsx>
    <b>
      x{" "}
      {xs.map((x) => (
        <i>{x}</i>
      ))}
    </b>
  </tsx>
);
const native = (
  <tsrx>
    <b>"x"</b>
  </tsrx>
);
const compat = (
  <tsx:react>
    <b />
  </tsx:react>
);
const short = <>a</>;

const Arrow = component<T>(props: Props<T>) => {
  <p>"arrow"</p>
};
