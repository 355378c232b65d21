package dev.jsan4j.resolver.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsan4j.testdata.Engine;
import org.junit.jupiter.api.Test;

class CcRuntimeTest {
  private static String out(String... lines) {
    return Engine.out(
            "console.error = function (m) { out.push('!' + m.split('\\n')[0]); };",
            Runtimes.source("cc.js"),
            String.join("\n", lines))
        .replace('"', '\'');
  }

  @Test
  void thisFillsTheNamespace() {
    assertThat(
            out(
                "cc.module('pet.cat').defines(function () { this.a = 1; this.set('friend.dog', false).set('b', 2); });",
                "cc.module('pet').defines(function () { this.c = 3; });",
                "cc.module('bare').defines(function () {});",
                "cc.module('one').defines(function () { this.d = 4; });",
                "out.push(pet, typeof bare, cc.get('pet.cat.b'), cc.global === window); for (var key in one) out.push(key);"))
        .isEqualTo("[{'cat':{'friend':{'dog':false},'b':2,'a':1},'c':3},'undefined',2,true,'d']");
  }

  @Test
  void moduleCanBeAnyValue() {
    assertThat(
            out(
                "cc.module('some.f').set(function () { return 1; });",
                "cc.module('g').defines(function () { this.set(function () { return 2; }); this.extra = 3; });",
                "cc.module('g.constructor').set(4);",
                "out.push(some.f(), g(), g.extra, g.constructor);"))
        .isEqualTo("[1,2,3,4]");
  }

  @Test
  void setMergesObjectsAndKeepsOtherValues() {
    assertThat(out("cc.set('a.b', { x: 1 }).set('a.b', { y: 2 }).set('a.b.x', 5); out.push(a);"))
        .isEqualTo("['!cc: a.b.x already has a value, which it keeps',{'b':{'x':1,'y':2}}]");
  }

  @Test
  void moduleWaitsForWhatIsDeclaredLater() {
    assertThat(
            out(
                "cc.require('all', function (failed) { out.push('ready', !failed); });",
                "cc.module('all').requires('a').empty();",
                "cc.module('a').requires('b', 'b').defines(function () { out.push('a'); });",
                "cc.module('b').defines(function () { out.push('b'); });",
                "cc.require('a', function () { out.push('at once'); }); out.push('end');"))
        .isEqualTo("['b','a','ready',true,'at once','end']");
  }

  @Test
  void callbackHearsOfModuleThatIsNotThere() {
    assertThat(out("cc.require('none', function (failed) { out.push(failed); });"))
        .isEqualTo("['!cc: none failed: it is not on the page','none']");
  }

  @Test
  void failureStopsOnlyTheModulesThatNeedIt() {
    assertThat(
            out(
                "cc.module('a').defines(function () { throw 'boom'; });",
                "cc.module('b').requires('a').defines(function () { out.push('b'); });",
                "cc.module('c').defines(function () { out.push('c'); });",
                "cc.require('b', function (failed) { out.push(failed); });"))
        .isEqualTo("['!cc: a failed: boom','!cc: b failed: it requires a','c','b']");
  }

  @Test
  void classComesFromTheParentsExtend() {
    assertThat(
            out(
                "cc.module('Cat').defines(function () { this.set('extend', function (c) { c.catlike = true; return c; }); });",
                "cc.module('HouseCat').parent('Cat').jClass({ playful: true }); out.push(HouseCat);"))
        .isEqualTo("[{'playful':true,'catlike':true}]");
  }

  @Test
  void classComesFromJooseOtherwise() {
    assertThat(
            out(
                "cc.module('Early').jClass({});",
                "window.Class = function (name, spec) { out.push(name, spec); };",
                "cc.module('P').set('parent'); cc.module('n.K').parent('P').jClass({});",
                "cc.module('m').defines(function () { this.jClass('In', {}).jClass({}); });"))
        .contains("jClass needs Joose")
        .endsWith("'n.K',{'isa':'parent'},'m.In',{},'m',{}]");
  }
}
