const Card = ({ title, items }) => <section className='card' id="main"><h1>{title}</h1>
  {items.length > 0 && <ul>{items.map(item => <li key={item.id}>{item.name}</li>)}</ul>}

  {loading ? <Spinner size="large" label="Loading the items, please wait" /> : <Footer />}
</section>
const text = <p>A sentence that is long enough to be wrapped, with <b>bold words</b>, a <a href="#">link</a>.<br />
  And a space at the end: <i>here</i>{" "}
</p>
const quotes = <input value='say "hi"' title='&apos;' {...props} disabled onChange={event => { set(event) }} />
const fragment = <>{/* nothing */}</>, spaced = <a> </a>, commented = < /* c */ b />
const list = <div><br />
  ,
  <br /></div>
