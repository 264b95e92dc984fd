export component App({ json, Child }) {
  let data;
  try {
    data = JSON.parse(json);
  } catch {
    data = "broken";
  }

  try {
    <Child {data} />
  } pending {
    "Loading"
  } catch (error, reset) {
    const message = error.message;
    <button onClick={reset}>{message}</button>
  }
}
