// options: {"semi": false}
first();
/** @type {Shape} */ (shape).draw();
