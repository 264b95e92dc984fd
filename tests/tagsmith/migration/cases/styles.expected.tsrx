export function App({ open }) @{
  if (open === undefined) return null;

  <>
    @if (!open) {
      <p>Closed</p>
    } @else {
      <section>
        <p>Open</p>
      </section>
    }
    // Reaches the section too.
    <style>
      section,
      p {
        color: red;
      }
    </style>
  </>
}

export function First() @{
  const words = "after the style";

  <>
    <style>
      b {
        margin: 0;
      }
    </style>
    <b>{words}</b>
  </>
}
