const one = <tsx>
  <b>bold</b>
</tsx>;
const several = <tsx><i>a</i> and <i>b</i></tsx>;
const short = <>text</>;
const lookalikes = <tsx>
  <p>// not a comment</p>
  <p>a /* nor this */ b</p>
  <p>@if (not) {"a directive"}</p>
  <p>two  spaces {/* a comment */}
     and a second line</p>
</tsx>;
const native = <tsrx><b>"native"</b></tsrx>;
const list = (items) => <tsrx>for (const item of items) { <li>{item}</li> }</tsrx>;

function greet(name) {
  return <tsrx>
    const loud = name.toUpperCase();
    "Hi "{loud}
  </tsrx>;
}

export component App({ Box }) {
  <Box icon={<tsx><hr /></tsx>}>{one}{several}{short}{lookalikes}{native}</Box>
  <tsx>{[1, 2].map((n) => <u key={n}>{n}</u>)}</tsx>
  {list(["x"])}
  {greet("you")}
}
