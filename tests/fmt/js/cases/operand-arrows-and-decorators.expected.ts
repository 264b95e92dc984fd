const handle =
  options.handler ??
  ((
    theFirstParameter: string,
    theSecondParameter: number,
    theThirdParameter: T,
  ) =>
    (dispatch) => {
      go();
    });
class A {
  #b;
  @(a!.b) asserted;
  @(a.#b) hidden;
  @(a.#b.c()) called;
  @a.b() plain;
}
