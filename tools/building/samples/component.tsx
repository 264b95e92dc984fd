// A sample of everyday TSX and of its tests. See service.ts.

import React, { useCallback, useEffect, useMemo, useState } from "react";
import { fireEvent, render, screen } from "@testing-library/react";
import classNames from "classnames";

import { Button, Spinner, Toolbar, Tooltip } from "../controls";
import { useTranslation } from "../hooks/useTranslation";
import type { Invoice } from "./model";
import styles from "./table.module.css";

export interface InvoiceTableProps extends React.HTMLAttributes<HTMLDivElement> {
  /** The rows, in the order in which they are shown. */
  invoices: Invoice[];
  /** Flag that replaces the rows with a spinner. */
  isLoading?: boolean;
  /** Called when the user picks a row. */
  onPick?: (invoice: Invoice, event: React.MouseEvent) => void;
}

export const InvoiceTable: React.FunctionComponent<InvoiceTableProps> = ({
  invoices,
  isLoading = false,
  onPick,
  className,
  ...props
}) => {
  const { t } = useTranslation();
  const [filter, setFilter] = useState("");
  const [picked, setPicked] = useState<Invoice | null>(null);
  const shown = useMemo(
    () => invoices.filter((each) => each.customer.name.includes(filter)),
    [invoices, filter],
  );

  useEffect(() => {
    // A row that is filtered out cannot stay picked.
    if (picked && !shown.includes(picked)) {
      setPicked(null);
    }
  }, [picked, shown]);

  const clear = useCallback(() => setFilter(""), []);

  if (isLoading) return <Spinner size="large" label={t("invoices.loading")} />;

  return (
    <div className={classNames(styles.table, className)} {...props}>
      <Toolbar align="end">
        <input
          type="search"
          value={filter}
          placeholder={t("invoices.search")}
          onChange={(event) => setFilter(event.target.value)}
        />
        {filter.length > 0 && (
          <Button variant="link" onClick={clear}>
            Show all of the invoices again
          </Button>
        )}
      </Toolbar>
      <ul>
        {shown.map((invoice) => (
          <li key={invoice.id} onClick={(event) => onPick?.(invoice, event)}>
            <Tooltip content={invoice.note}>{invoice.customer.name}</Tooltip>
            {invoice.isPaid ? <span>Paid</span> : <b>{invoice.total} due</b>}
          </li>
        ))}
      </ul>
    </div>
  );
};
InvoiceTable.displayName = "InvoiceTable";

describe("InvoiceTable", () => {
  const invoices = [
    { id: "a1", total: 120, isPaid: true, customer: { name: "North" } },
    { id: "b2", total: 80.5, isPaid: false, customer: { name: "South" } },
  ];

  it("shows a row for each invoice", () => {
    const { container } = render(<InvoiceTable invoices={invoices} />);
    expect(container.querySelectorAll("li")).toHaveLength(2);
    expect(screen.getByText("North")).toBeVisible();
  });

  it("tells its owner which row was picked", async () => {
    const onPick = jest.fn();
    render(<InvoiceTable invoices={invoices} onPick={onPick} />);
    fireEvent.click(await screen.findByText("South"));
    expect(onPick).toHaveBeenCalledWith(invoices[1], expect.anything());
    expect(onPick.mock.calls[0][0]).toEqual({
      id: "b2",
      total: 80.5,
      isPaid: false,
    });
  });
});
