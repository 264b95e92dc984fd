function App() @{
  <section> // beside the tag
    @if (a) {
      <p />
    }
    // before else
    @else {
      <Empty />
    }
    text /* among words */ more // after words
    // on its own line
    @for (const a of b) {
      <li />
    } /* before empty */ @empty {
      // nothing else
    }
    @try {
      <Slow />
    } // before pending
    @pending {
      <p>Wait</p>
    }
    // before catch
    @catch (e) {
      <p>Oops</p>
    }
    <div>
      // the only child
    </div>
    <b />{" "}
    // after a space
    {" "}
    <i />
    // prettier-ignore
    <a   b />
  </section>
}
function Empty() @{
  /* nothing */
}
