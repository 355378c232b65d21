package site;

import dev.jsan4j.servlet.Scripts;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class Pages {
  @GetMapping("/pages/plain")
  String plain() {
    return "page";
  }

  @GetMapping("/pages/broken")
  String broken() {
    return "broken";
  }

  @GetMapping("/pages/throws")
  String fail(HttpServletRequest request) {
    Scripts.of(request).add("Sorry");
    throw new UnsupportedOperationException();
  }

  @ExceptionHandler(UnsupportedOperationException.class)
  String handle() {
    return "forward:/pages/plain";
  }
}
