package dev.jsan4j.servlet.internal.container;

import dev.jsan4j.web.WebPage;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The response of one dispatch. It holds back the text that follows a page's place for stylesheets,
 * so that later links can move there. All other output passes straight through.
 */
final class HeldResponse extends HttpServletResponseWrapper {
  private static final int MOST_CHARS = 1 << 20;

  private final WebPage page;
  private final StringBuilder held = new StringBuilder(0);
  private @Nullable PrintWriter target;
  private @Nullable PrintWriter writer;
  private volatile boolean mayHold = true;

  HeldResponse(HttpServletResponse response, WebPage page) {
    super(response);
    this.page = page;
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    PrintWriter out = super.getWriter();
    if (writer == null || out != target) {
      target = out;
      writer =
          new PrintWriter(new HoldingWriter(out)) {
            @Override
            public boolean checkError() {
              return super.checkError() || HeldResponse.this.hasFailed();
            }
          };
    }
    return writer;
  }

  private boolean hasFailed() {
    return target != null && target.checkError();
  }

  @Override
  public void flushBuffer() throws IOException {
    release();
    super.flushBuffer();
  }

  @Override
  public void reset() {
    super.reset();
    held.setLength(0);
  }

  /**
   * A forward calls this. One by a servlet's name passes no filter, and Tomcat ends the response
   * when it returns, so text that was held then would be lost.
   */
  @Override
  public void resetBuffer() {
    super.resetBuffer();
    discard();
  }

  /** Drops what is held, and holds no more. */
  void discard() {
    held.setLength(0);
    mayHold = false;
  }

  /** Sends what is held, with its links in the head. */
  void release() {
    // A page whose length is already stated must not change.
    if (!held.isEmpty() && !containsHeader("Content-Length")) {
      held.replace(0, held.length(), page.gatherStyles(held.toString()));
    }
    send();
  }

  /** Sends what is held as it is, and holds no more. An asynchronous page may still write. */
  void end() {
    send();
    mayHold = false;
  }

  private void send() {
    if (target != null && !held.isEmpty()) {
      target.write(held.toString());
      held.setLength(0);
    }
  }

  private final class HoldingWriter extends Writer {
    private final PrintWriter out;

    HoldingWriter(PrintWriter out) {
      this.out = out;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
      if (mayHold && (page.awaitsStyles() || !held.isEmpty())) {
        if (held.append(chars, offset, length).length() > MOST_CHARS) {
          release();
        }
      } else {
        out.write(chars, offset, length);
      }
    }

    @Override
    public void flush() {
      release();
      out.flush();
    }

    @Override
    public void close() {
      release();
      out.close();
    }
  }
}
