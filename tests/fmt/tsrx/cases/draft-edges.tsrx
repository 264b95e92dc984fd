const id = <T>(x: T) => x
const island = <tsx>(a) => b</tsx>
component A() { 'use no memo'; <br/>
<p>{/* later */}</p>
<p>"a"{ /* b */ }{c}</p>
<ul>
{/* first */}
<li/>
{
// a block
}
</ul>
}
