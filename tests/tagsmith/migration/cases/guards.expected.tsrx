export function App({ user, step }) @{
  if (!user) return null;
  if (user.banned) {
    const reason = user.reason ?? "none";
    return (
      <>
        <h1>Banned</h1>
        <p>{reason}</p>
      </>
    );
  } else if (user.isNew) {
    return <>Welcome</>;
  }
  switch (step) {
    case 1:
      return <b>First</b>;
    case 2:
      return null;
  }

  <>
    <h1>{user.name}</h1>
    @if (!user.posts) {
      <p>No posts</p>
    } @else {
      const count = user.posts.length;
      @if (!(count > 2)) {
        <p>{count}</p>
      }
    }
  </>
}
