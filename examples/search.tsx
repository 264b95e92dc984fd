import { useState } from "react";
import { type Item, formatPrice } from "./items";

export function Search({ items }: { items: Item[] }) {
  const [query, setQuery] = useState("");
  const found = items.filter((item) => item.name.includes(query));

  return (
    <form role="search">
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      {found.length === 0 ? (
        <p>
          Nothing matches <b>{query}</b>.
        </p>
      ) : (
        found.map((item) => (
          <p key={item.id}>
            {item.name}: {formatPrice(item.price)}
          </p>
        ))
      )}
    </form>
  );
}
