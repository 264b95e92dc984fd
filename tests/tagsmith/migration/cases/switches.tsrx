export component App({ kind }) {
  let size = 0;
  switch (kind) {
    case "a":
    case "b":
      size = 1;
      break;
  }

  <p>
    switch (kind) {
      case "a":
        <a>{size}</a>
        break;
      case "b": {
        const twice = size * 2;
        <b>{twice}</b>
        break;
      }
      case "c": {
        <br />
        "C"
      }
      break;
      case "d":
        if (!size) break;
        <u />
        break;
      case "e":
        break;
      case "f":
        throw new Error("f");
      default:
        "Other"
    }
  </p>
}
