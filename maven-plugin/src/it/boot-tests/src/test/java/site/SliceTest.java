package site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** A test slice that knows nothing of jsan4j. */
@WebMvcTest
@Import(Security.class)
class SliceTest {
  @Autowired MockMvc mvc;
  @Autowired WebApplicationContext context;

  private static MockHttpServletResponse fetch(MockMvc mvc, String path) throws Exception {
    return mvc.perform(get(path)).andReturn().getResponse();
  }

  @Test
  void pageHasItsTagsAndTheyAreServed() throws Exception {
    assertThat(fetch(mvc, "/pages/plain").getContentAsString()).contains("/jsan/src/Base.js?v=");
    assertThat(fetch(mvc, "/jsan/src/Base.js").getContentAsString()).contains("var base");
  }

  @Test
  void pageHasItsTagsWithoutFilters() throws Exception {
    MockMvc bare = MockMvcBuilders.webAppContextSetup(context).build();
    assertThat(fetch(bare, "/pages/plain").getContentAsString()).contains("/jsan/src/Base.js?v=");
  }

  @Test
  void missingScriptFailsThePageWithItsDiagnostic() throws Exception {
    MockHttpServletResponse response = fetch(mvc, "/pages/broken");
    assertThat(response.getStatus()).isEqualTo(500);
    assertThat(response.getContentAsString()).contains("no module named Nowhere");
  }
}
