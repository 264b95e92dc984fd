import { type Item, formatPrice } from "./items";

export component Cart({ items }: { items: Item[] }) {
  const total = items.reduce((sum, item) => sum + item.price, 0);

  <section class="cart">
    // totals first
    if (total > 0) {
      <p>"Total: "{formatPrice(total)}</p>
    } else {
      <p>"Your cart is empty."</p>
    }
    <ul>
      for (const item of items; key item.id) {
        <li>{item.name}</li>
      }
    </ul>
  </section>

  <style>
    .cart {
      display: grid;
    }
  </style>
}
