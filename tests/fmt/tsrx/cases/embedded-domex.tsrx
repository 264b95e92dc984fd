const list = domex `ul>li*  %`.render(items).elem;
const page = domex`
form @login
> h1 "Say \"${greeting}\""
+ input [name = ${name} value=%name] .${size};
      main > @login + ${footer  ( 1 )}
`;
const roomy = domex`
p %`;
const two = domex`a@one;@one`;
const noted = domex`a // why`;
const long = domex`article.post > (header > h1 %title + time[datetime=%date] %date) + section.body %text`;
const empty = domex` `;
const broken = domex`ul >  `;
const spliced = domex`ul  ${ postfix }`;
show(domex`
  a+b`);
