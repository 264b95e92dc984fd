export component App({ open }) {
  if (open === undefined) return;
  if (!open) {
    <p>"Closed"</p>
    return;
  }

  <section>
    <p>"Open"</p>
    // Reaches the section too.
    <style>
      section, p { color: red; }
    </style>
  </section>
}

export component First() {
  <style>b { margin: 0; }</style>
  const words = "after the style";
  <b>{words}</b>
}
