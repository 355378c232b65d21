package dev.jsan4j.bundler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions whose text AngularJS or an AMD loader reads keep what it looks for. */
class FunctionTextTest {
  /** Records the first parameter of each function that it is given, however deep. */
  private static final String ANGULAR =
      """
      function see(v) {
        if (typeof v == 'function') out.push(/\\(\\s*([\\w$]*)/.exec(v)[1]);
        else if (typeof v == 'object') Object.values(v).forEach(see);
      }
      var app = new Proxy({}, { get: (_, name) =>
        name == 'interceptors' ? app : (...args) => (see(args), app) }), angular = app;
      """;

  /** Searches a factory as RequireJS does, after taking out what looks like a comment. */
  private static final String LOADER =
      """
      function define(...args) {
        String(args.pop()).replace(/\\/\\*[^]*?\\*\\/|\\/\\/.*/g, '')
          .replace(/[^.]require\\(["'](\\w+)["']\\)/g, (_, id) => out.includes(id) || out.push(id));
      }
      """;

  @TempDir Path dir;

  private String run(String library, String source) {
    return Engine.out(library, new Baking(dir).file("a.js", source).code("a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "angular.module('m', []).controller('C', function (prices) {})",
        "angular.module('m', [], function (prices) {})",
        "app.run(prices => prices.load())",
        "app.filter('euro', function (prices) {})",
        "app.service({ cart: function (prices) {} })",
        "var all = {}; all.Cart = function (prices) {}; app.controller(all)",
        "app.factory('cart', cart); function cart(prices) {}",
        "class Cart { constructor(prices) {} } app.service('cart', Cart)",
        "var ns = {}; ns.Cart = (function () { function C(prices) {} return C })(); app.service('c', ns.Cart)",
        "app.provider('p', { $get(prices) {} })",
        "var p = {}; p.$get = function (prices) {}; see(p)",
        "app.when('/', { resolve: { list: function (prices) {} } })",
        "app.state('s', { onEnter: function (prices) {} })",
        "app.state('s', { params: { page: { value: function (prices) {} } } })",
        "app.component('c', { templateUrl: function (prices) {} })",
        "app.interceptors.push(function (prices) {})",
        "see({ controller: function (prices) {} })",
        "see(function (prices, $scope) {})"
      })
  void injectedParametersKeepTheirNames(String source) {
    assertThat(run(ANGULAR, "(function () {" + source + "})()")).isEqualTo("[\"prices\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "app.controller('C', ['a', 'b', function (prices, $scope) {}])",
        "function C(prices, $scope) {} C.$inject = ['a', 'b']; see(C)",
        "app.filter(function (prices) {})"
      })
  void otherParametersAreRenamed(String source) {
    assertThat(run(ANGULAR, source)).matches("\\[\".\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "function Cart(prices) {} | Cart",
        "window.Cart = class { constructor(prices) {} } | Cart",
        "var App = {}; (function (ns) { ns.Cart = function (prices) {} })(App) | App.Cart"
      })
  void functionOfAnotherScriptKeepsItsParameters(String definition, String name) {
    Baking baking =
        new Baking(dir).file("a.js", definition).file("b.js", "app.service('c', " + name + ")");
    assertThat(Engine.out(ANGULAR, baking.code("a", "b"))).isEqualTo("[\"prices\"]");
  }

  @Test
  void requiredControllerKeepsItsParameters() {
    Baking baking =
        new Baking(dir)
            .file("cart.cjs", "module.exports = function (prices) {}")
            .file("app.cjs", "app.controller('Cart', require('./cart.cjs'))")
            .file("main.mjs", "import './app.cjs'");
    assertThat(Engine.out(ANGULAR, baking.code("main"))).isEqualTo("[\"prices\"]");
  }

  @Test
  void importedControllerKeepsItsParameters() {
    Baking baking =
        new Baking(dir)
            .file("cart.mjs", "export default function (prices) {}")
            .file("main.mjs", "import Cart from './cart.mjs'; app.controller('Cart', Cart)");
    assertThat(Engine.out(ANGULAR, baking.code("main"))).isEqualTo("[\"prices\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "define(function (require) { var x = require('x'); return [x, require('y')] })",
        "define('id', require => { if (0) require('x'); return window.a ? require('y') : 0 })",
        "(function (f) { define(f) })(function (require) { return window.a ? require('x') : require('y') })",
        "define(function (require) { require('x'); f(/^a:\\/\\//); require('y') })"
      })
  void loaderFindsEachRequire(String source) {
    assertThat(run(LOADER, "if (typeof define) {" + source + "}")).isEqualTo("[\"x\",\"y\"]");
  }
}
