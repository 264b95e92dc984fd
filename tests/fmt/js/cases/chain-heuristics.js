$_.select(rowsOfTheTable).filter(isVisibleToTheUser).map(toSummaryLine).join(separator);
this.rows[0].filter((row) => row.visible).map((row) => row.summary).join(lineSeparator);
load()[0]().filter((row) => row.visible).map((row) => row.summary).join(lineSeparator);
text.replace(/a|b/, "").replace(/c/, "").trim();
text.replace(/a long pattern/, "").replace(/c/, "").trim();
query.where({ a: b(c(d)) }).order([e]).limit(+f);
query.where(`a
b`).order(c).limit(d);
request.open()

  .send();
promise.then(function () {}).catch((error) => { report(error); });

const descriptionOfTheSelectedItemInTheCurrentLanguageOfTheUser = translations.get(`id`);
const descriptionOfTheSelectedItemInTheCurrentLanguageOfTheUser2 = translations.get(/id/);
const descriptionOfTheSelectedItemInTheCurrentLanguageOfTheUser3 = translations.get(-1);
const descriptionOfTheSelectedItemInTheCurrentLanguageOfTheUser4 = translations.get(`${a}`);
