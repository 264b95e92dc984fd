export function List({items}:{items:string[]}) @{
<ul>@for (const item of items) { <li>{item}</li> } @empty { <li>Nothing yet</li> }</ul>
}
