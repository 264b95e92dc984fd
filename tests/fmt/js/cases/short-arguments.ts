// A lone short argument lets the assignment break first. One with a `!` after it is never short.
const widthOfTheOuterContainerInPixels = measureTheElementAndItsMarginsTooNow(element1);
const widthOfTheOuterContainerInPixels = measureTheElementAndItsMarginsTooNow(!element);
const widthOfTheOuterContainerInPixels = measureTheElementAndItsMarginsTooNow(element!);
