async function load() {
  const firstName = (await fetchTheCustomerRecordFromTheRemoteService.withoutAnyCaching).name;
  const result = (await loadTheHandlerForTheCurrentRoute.fromTheRegistryOfAllHandlers)();
  const nested = await (await fetchTheCustomerRecordFromTheRemoteService.withoutCache).json();
  return (await short).name;
}
async function* relay() {
  await (yield next);
  yield (
    /* a comment
       of two lines */ value
  );
}
