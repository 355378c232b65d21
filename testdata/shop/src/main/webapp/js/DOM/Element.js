if (typeof DOM == "undefined") DOM = {};

DOM.Element = {
  EXPORT_OK: ["byId", "each"],

  byId: function (id) {
    return document.getElementById(id);
  },

  each: function (selector, visit) {
    Array.prototype.forEach.call(document.querySelectorAll(selector), visit);
  }
};
