export component App({ user, step }) {
  if (!user) return;
  if (user.banned) {
    const reason = user.reason ?? "none";
    <h1>"Banned"</h1>
    <p>{reason}</p>
    return;
  } else if (user.isNew) {
    "Welcome"
    return;
  }
  switch (step) {
    case 1:
      <b>"First"</b>
      return;
    case 2:
      return;
  }

  <h1>{user.name}</h1>
  if (!user.posts) {
    <p>"No posts"</p>
    return;
  }
  const count = user.posts.length;
  if (count > 2) return;
  <p>{count}</p>
  return;
}
