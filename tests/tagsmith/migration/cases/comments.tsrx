/** The page. */
export component /* name */ App(/* none */ { items, kind }) {
  // above code
  const count = items.length; // beside code

  // above a guard
  if (!count) {
    // inside a guard
    <p>"Empty"</p> // beside its output
    return; // beside return
  }

  // above the output
  <div /* in a tag */>
    // first child
    "one " // beside text
    /* between texts */ " two"
    <b /> // beside an element
    {text /* in braces */ count}
    if (count /* in a test */ > 1) {
      <i />
    } // after a branch
    // above else
    else {
      // alone
    }
    for (const item of items) {
      // above continue
      if (item === 1) continue; // beside continue
      <u>{item}</u>
    }
    switch (kind) {
      // above a case
      case "a": // beside a case
        <a />
        // above break
        break; // beside break
      default: {
        // in a case
        <hr />
      }
    }
    // above a statement
    const twice = count * 2; // beside a statement
    {twice}
    // last child
  </div>
  // at the end
}

const value = <tsrx>
  // in an island
  <b />
</tsrx>;
