export component App({ rows, mode }) {
  for (const row of rows) {
    if (row.skip) continue;
    <li key={row.id}>{row.id}</li>
  }
  for (const row of rows) {
    switch (row.id) {
      case 1:
        <a />
        continue;
      default:
        <b />
    }
  }
  if (mode === "short") {
    return;
  } else {
    <hr />
  }
  <footer />
}
