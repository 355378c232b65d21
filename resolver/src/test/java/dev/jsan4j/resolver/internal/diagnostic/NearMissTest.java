package dev.jsan4j.resolver.internal.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMissTest {
  @ParameterizedTest
  @CsvSource({
    "Widget.Map, Widget.Tab, false",
    "Map.Widget, Tab.Widget, false",
    "./lib/map.js, ./lib/tab.js, false",
    "@shop/map, @shop/tab, false",
    "Widget.Mpa, Widget.Map, true",
    "Widgte.Map, Widget.Map, true",
    "Widgte.Mpa, Widget.Map, true",
    "widget.map, Widget.Map, true",
    "WidgetMap, Widget.Map, true",
    "map.j, map.js, true"
  })
  void onlyThePartsThatDifferSetTheDistance(String typed, String candidate, boolean near) {
    assertThat(NearMiss.of(typed, List.of(candidate))).isEqualTo(near ? candidate : null);
  }
}
