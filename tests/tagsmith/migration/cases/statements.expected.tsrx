export function App({ log }) @{
  const name = "outer";
  let count = 0;

  function shout(words) {
    return words.toUpperCase();
  }

  <>
    <h1 title={shout(name)}>{name}</h1>
    <div>
      @{
        const name = "inner";
        <>
          <b>{name}</b>
          <hr />
          <i>
            {name}
            {count}
          </i>
        </>
      }
      <br />
      @{
        count++;
        log(count);
      }
      <u>{count}</u>
    </div>
    @{
      const first = count + 1;
      <>
        <p>{name}</p>
        @{
          const second = first + 1;
          <p>{second}</p>
        }
      </>
    }
    @{
      const name = "block";
      <q>{name}</q>
    }
    @{
      log("end");
    }
  </>
}
