export function App({ rows, mode }) @{
  <>
    @for (const row of rows) {
      @if (!row.skip) {
        <li key={row.id}>{row.id}</li>
      }
    }
    @for (const row of rows) {
      @switch (row.id) {
        @case 1: {
          <a />
        }
        @default: {
          <b />
        }
      }
    }
    @if (mode === "short") {
    } @else {
      <>
        <hr />
        <footer />
      </>
    }
  </>
}
