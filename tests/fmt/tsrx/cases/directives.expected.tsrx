export function Cart({ items }: Props) @{
  const total = sum(items);
  if (!items) return null;
  <section class="cart">
    @if (total > 0) {
      <p>Total: {total}</p>
    } @else if (a) {
      <i />
    } @else {
      <Empty />
    }

    @for (const item of items; index i; key item.id) {
      const n = i + 1;
      <li>{n}</li>
    } @empty {
      <p>None</p>
    }
    @for (let i = 0; i < 3; i++) {
      <hr />
    }
    @switch (kind) {
      @case "a": {
        <a />
      }
      @default: {
        <b />
      }
    }
    @try {
      <Slow />
    } @pending {
      <p>Wait</p>
    } @catch (error, reset) {
      <button onClick={reset}>Again</button>
    }
    <{props.as} {id} {...rest}>x</{props.as}>
    @{
      let &{
        a,
        b: &[c],
      } = pair;
      <b>{a}</b>
    }
  </section>
}
const Arrow = () => @{
  <div />
};
const value = @if (a) {
  <b />
} @else {
  <c />
};
class Widget {
  @bound render(): Element @{
    <p />
  }
}
module server {
  export async function load() {}
}
import { load } from server;
