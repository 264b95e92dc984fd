export function App({ items }) @{
  let total = 0;
  for (const item of items) {
    if (!item.price) continue;
    total += item.price;
  }

  <ul>
    @for (const item of items; index i; key item.id) {
      <li>{i}: {item.name}</li>
    }
    @for (const item of items; key item.id) {
      <>
        @if (!item.hidden) {
          const name = item.name.toUpperCase();
          @if (name !== "B") {
            <>
              <dt>{name}</dt>
              <dd>{total}</dd>
            </>
          }
        }
      </>
    }
    @for (const { name, price } of items) {
      @if (!price) {
        <li>{name} is free</li>
      } @else {
        <li>{price}</li>
      }
    }
    @for (const item of items) {
      @if (item.hidden) {
        <s>{item.name}</s>
      }
    }
  </ul>
}
