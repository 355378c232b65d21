if (typeof DOM == "undefined") DOM = {};

DOM.Ready = {
  EXPORT: ["onReady"],

  // Calls back once the whole document is there, or at once if it is already.
  onReady: function (callback) {
    if (document.readyState == "loading") {
      document.addEventListener("DOMContentLoaded", callback);
    } else {
      callback();
    }
  }
};
