const query=gql`query Shelf{books{...Cover}}

${cover}${spine}

# between


${back}
fragment Cover on Book{image(path:"a\\\\b \` \${")}`;
graphql`{a}`;graphql.experimental`{a}`;graphql(schema,`{a}`);run(gql`{a}`);gql` `;
const tagged=/* GraphQL */`{a}` as const;
// These stay as they are.
gql`{a(b:${c})}`;gql`{a} # ${b}`;gql`${a}, ${b}`;gql`{a(b:"\1")}`;other(`{a}`);
