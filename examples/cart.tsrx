import { type Item, formatPrice } from "./items";

interface Props {
  items: Item[];
  onRemove(item: Item): void;
}

export function Cart({ items, onRemove }: Props) @{
  const total = items.reduce((sum, item) => sum + item.price, 0);

  <section class="cart">
    // totals first
    @if (total > 0) {
      <p>Total: {formatPrice(total)}</p>
    }
    <ul>
      @for (const item of items; key item.id) {
        <li>
          {item.name}
          <button onClick={() => onRemove(item)}>Remove</button>
        </li>
      } @empty {
        <li>Your cart is empty.</li>
      }
    </ul>
    <style>
      ul {
        margin: 0;
        list-style: none;
      }
    </style>
  </section>
}
