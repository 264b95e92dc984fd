component App(props) {
  <button id="a">Save</button>
  <p>Hello, {name}!</p>
  <p>Done;</p>
  <p>
    props.start();
  </p>
}
