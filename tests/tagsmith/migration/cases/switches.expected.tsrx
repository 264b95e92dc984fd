export function App({ kind }) @{
  let size = 0;
  switch (kind) {
    case "a":
    case "b":
      size = 1;
      break;
  }

  <p>
    @switch (kind) {
      @case "a": {
        <a>{size}</a>
      }
      @case "b": {
        const twice = size * 2;
        <b>{twice}</b>
      }
      @case "c": {
        <><br />C</>
      }
      @case "d": {
        @if (size) {
          <u />
        }
      }
      @case "e": {
      }
      @case "f": {
        throw new Error("f");
      }
      @default: {
        <>Other</>
      }
    }
  </p>
}
