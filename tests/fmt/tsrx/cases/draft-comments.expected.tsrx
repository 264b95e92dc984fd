component App() {
  <div>
    // first
    if (a) {
      <p />
    }
    // before else
    else {
      <b />
    }
    try {
      <Slow />
    } /* before pending */ pending {
      "wait"
    }
    // before catch
    catch (e) {
      // nothing else
    }
    <div>
      // the only child
    </div>
    <p>
      "text"
      /* after text */ {value}
    </p>
    // last
  </div>
}
component Empty() {
  /* nothing */
}
