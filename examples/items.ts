export interface Item {
  id: string;
  name: string;
  price: number;
  status: "available" | "reserved" | "sold";
}

const currency = new Intl.NumberFormat("en", {
  style: "currency",
  currency: "EUR",
});

export const formatPrice = (cents: number): string =>
  currency.format(cents / 100);

export function cheapestNames(items: Item[], count = 3): string[] {
  return items
    .filter((item) => item.status === "available")
    .sort((one, other) => one.price - other.price)
    .slice(0, count)
    .map((item) => item.name);
}
